"""From the loads of the new member to the forces of its bars."""

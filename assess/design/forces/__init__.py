"""From the forces of the new member to those of its bars."""

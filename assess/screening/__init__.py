"""What did the rig add to this record? The stage between reading and evaluating. docs/screening.md has its rules."""

"""Questions put to an assessment: what to test next, how near a value is to changing, and what changed it."""

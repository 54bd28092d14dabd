"""The one geometry that scope, cone, bond and fire share."""

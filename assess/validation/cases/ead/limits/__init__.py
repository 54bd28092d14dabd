"""The EAD's constants and limits in small synthetic campaigns, each limit from both sides."""

"""Screening of the logs under sustained load: creep and freeze/thaw."""

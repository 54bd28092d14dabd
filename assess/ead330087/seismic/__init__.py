"""Series S1 to S3 (2.2.4, 2.2.5): bond and cover under seismic loading."""

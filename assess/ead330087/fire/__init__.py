"""Series 18 (2.2.7, 2.2.8): bond at increased temperature."""

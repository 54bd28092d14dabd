"""From the series to k_b, f_bd,PIR and α_lb (2.2.1.11 to 2.2.3), and the depth that can be installed."""

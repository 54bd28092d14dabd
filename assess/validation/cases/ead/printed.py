"""Figures of the EAD that several cases need, typed in apart from the product's own."""

# The EAD gives a limit, and mostly not what follows from missing it.
AS_READ = "with the verdicts and tolerances of the program's manual"

# Table A.4
CLASSES = ["C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60"]
F_CK = [12, 16, 20, 25, 30, 35, 40, 45, 50]
REQUIRED = [7.1, 8.6, 10.0, 11.6, 13.1, 14.5, 15.9, 17.2, 18.4]
F_BD = [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]

# Table A.1: the concrete, the embedment in diameters where it goes by the size, and the least number of tests.
LINES = {
    **dict.fromkeys(("1", "3", "4", "7", "8", "12", "13", "14"), ("C20/25", 10, 5)),
    **dict.fromkeys(("2", "5", "6", "15", "S2"), ("C50/60", 7, 5)),
    **dict.fromkeys(("9", "10", "17"), ("C20/25", 0, 3)),
    "11": ("", 0, 3),
    "16": ("C20/25", 0, 10),
    "18": ("C20/25", 10, 20),
    "S1": ("C16/20", 7, 5),
    "S3.1": ("C16/20", 10, 3),
    "S3.2": ("C16/20", 10, 5),
}

# Table 2.5, by the register's column for that load.
DEGRADATION = {"cycle_1_kN": 1.00, "cycle_2_kN": 0.55, "cycle_5_kN": 0.35, "cycle_10_kN": 0.25, "peak_load_kN": 0.40}

# 2.2.5.2, as shares of s_max.
LEVELS = [0.05, 0.10, 0.15, 0.25, 0.375, 0.5, 0.75, 1.0]

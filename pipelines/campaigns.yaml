# The campaigns that `dvc repro` assesses. `register` and `records` are relative to `folder`.
campaigns:
  synthetic-a: {folder: lab_data/synthetic-a, register: tests.csv, records: records}
  synthetic-b: {folder: lab_data/synthetic-b, register: tests.csv, records: records}

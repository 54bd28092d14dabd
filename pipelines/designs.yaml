# The cases in pipelines/cases/ that `dvc repro` verifies, each on the tables of the campaign named.
designs:
  slab-lap: synthetic-a
  wall-foundation: synthetic-b
  slab-wall-fire: synthetic-b
  balcony-wall: synthetic-b
  column-foundation: synthetic-b

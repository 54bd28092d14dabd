"""The stages of `dvc.yaml`, as `python -m assess.stages NAME`. They pass files between calls of the library."""

# Numbers of concrete.py, curves/, eta/ and ead330087/ that the share leaves out. `mutate.py --aside` changes them too.
not a standard's: {}
cannot alter a result: {}

"""A design case as its file gives it: forces in kN, moments in kNm, lengths in mm, stresses in N/mm²."""

"""Annex A as data: which tests does the EAD ask of a product?"""

# The numbers of campaign/product/ that the share leaves out. The keys are as in aside-ead.yaml.
not a standard's:
  # Ranges beyond which a typed-in figure is refused as a slip. None enters a calculation
  "campaign.product.tension_anchors:SteelStrength:*": The strength of a steel
  "campaign.product.tension_anchors:TensionAnchor:*": The clearance hole and the nut that suit a thread
  "campaign.product.temperatures:Celsius:*": A temperature
  "campaign.product.report_details:_Percent:*": A relative uncertainty
  "campaign.product.report_details:Uncertainty:0.5": The uncertainty of a displacement
  "campaign.product.report_details:Uncertainty:20": That of a temperature
  "campaign.product.report_details:Uncertainty:0.28": That of a current
  "campaign.product.report_details:Uncertainty:0.2": That of a potential
  "campaign.product.report_details:_known_column:1": How many near spellings an error offers
cannot alter a result:
  # The stress areas of these threads are tabulated, so their pitches are never read
  "campaign.product.tension_anchors:PITCHES:1.75": M12
  "campaign.product.tension_anchors:PITCHES:2.0#2": M16
  "campaign.product.tension_anchors:PITCHES:2.5#2": M20
  "campaign.product.tension_anchors:PITCHES:3.0": M24

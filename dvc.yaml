vars:
  - pipelines/campaigns.yaml
  - pipelines/designs.yaml

# DVC deletes an output before its stage runs, and a folder with all that is in it. So each file under reports/ is listed
# on its own and persists: assess decides by its manifest what may be replaced.
stages:
  lists:
    cmd: python -m assess.stages lists pipelines/campaigns.yaml pipelines/designs.yaml
    deps:
      - pipelines/campaigns.yaml
      - pipelines/designs.yaml
  # Its output changes only with the list of records or their channel mappings, so `ingest` is spared other edits.
  validate:
    foreach: ${campaigns}
    do:
      cmd: python -m assess.stages validate "${item.folder}" "${item.register}" "${item.records}" "build/${key}/sources.json"
      deps:
        - assess
        # The whole folder, because a table may be absent, and a pattern finds a record that no row names.
        - ${item.folder}
      outs:
        - build/${key}/sources.json
  ingest:
    foreach: ${campaigns}
    do:
      cmd: python -m assess.stages ingest "${item.folder}" "build/${key}/sources.json" "build/${key}/records.zip"
      deps:
        - assess/inputs
        - assess/labfiles
        - assess/campaign
        - build/${key}/sources.json
        - ${item.folder}/${item.records}
      outs:
        - build/${key}/records.zip
  assess:
    foreach: ${campaigns}
    do:
      cmd: python -m assess.stages assess "${item.folder}" "build/${key}/records.zip" "reports/${key}/results"
      deps:
        - assess
        # The whole folder, because DVC cannot watch a review.yaml that may be absent.
        - ${item.folder}
        - build/${key}/records.zip
      outs:
        - reports/${key}/results/assessment.json: {persist: true}
        - reports/${key}/results/eta.json: {persist: true}
        - reports/${key}/results/eta.schema.json: {persist: true}
        - reports/${key}/results/assess-manifest.json: {persist: true}
      metrics:
        - reports/${key}/results/metrics.json: {persist: true}
  report:
    foreach: ${campaigns}
    do:
      cmd: python -m assess.stages report "${item.folder}" "build/${key}/records.zip" "reports/${key}/documents"
      deps:
        - assess
        # The whole folder, for the template and the pictures of the annex.
        - ${item.folder}
        - build/${key}/records.zip
        - reports/${key}/results/assessment.json
      outs:
        - reports/${key}/documents/report.html: {persist: true}
        - reports/${key}/documents/report.pdf: {persist: true}
        - reports/${key}/documents/assessment.xlsx: {persist: true}
        - reports/${key}/documents/eta-annex.docx: {persist: true}
        - reports/${key}/documents/assess-manifest.json: {persist: true}
  design:
    foreach: ${designs}
    do:
      cmd: python -m assess.stages design "pipelines/cases/${key}.yaml" "reports/${item}/results/eta.json" "reports/designs/${key}"
      deps:
        - assess
        # The whole folder, because a case may name a table of loads.
        - pipelines/cases
        - reports/${item}/results/eta.json
      outs:
        - reports/designs/${key}/design.json: {persist: true}
        - reports/designs/${key}/note.html: {persist: true}
        - reports/designs/${key}/note.pdf: {persist: true}
        - reports/designs/${key}/assess-manifest.json: {persist: true}

vars:
  - pipelines/campaigns.yaml
  - pipelines/designs.yaml

stages:
  # Its output changes only with the list of records or their channel mappings, so `ingest` is spared other edits.
  validate:
    foreach: ${campaigns}
    do:
      cmd: python -m assess.stages validate "${item.folder}" "${item.register}" "${item.records}" "build/${key}/sources.json"
      deps:
        - assess
        - ${item.folder}/product.yaml
        - ${item.folder}/${item.register}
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
        - reports/${key}/results/assessment.json
        - reports/${key}/results/eta.json
        - reports/${key}/results/eta.schema.json
      metrics:
        - reports/${key}/results/metrics.json
  report:
    foreach: ${campaigns}
    do:
      cmd: python -m assess.stages report "${item.folder}" "build/${key}/records.zip" "reports/${key}/documents"
      deps:
        - assess
        - build/${key}/records.zip
        - reports/${key}/results/assessment.json
      outs:
        - reports/${key}/documents
  design:
    foreach: ${designs}
    do:
      cmd: python -m assess.stages design "pipelines/cases/${key}.yaml" "reports/${item}/results/eta.json" "reports/designs/${key}"
      deps:
        - assess
        - pipelines/cases/${key}.yaml
        - reports/${item}/results/eta.json
      outs:
        - reports/designs/${key}

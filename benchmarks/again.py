"""Assessing a campaign again in memory. Name one, or none for the synthetic example."""

import statistics
import sys
import tempfile
import timeit
from dataclasses import replace

import assess
from assess.ead330087.assessment import evaluate
from assess.results.result import Result

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as example:
        assess.init(example, example=True)
        first = assess.run(sys.argv[1] if sys.argv[1:] else example).assessment
    campaign = first.campaign
    (test_id, column), record = next(iter(campaign.records.by_test.items()))
    other = replace(record, channels=record.channels | {"load": record.channels["load"] - 100})
    jobs = {
        "All specimens anew": (campaign, None),
        "Another reading of one record": (campaign.with_record(test_id, column, other), first),
        "Another choice of a switch": (campaign.with_readings({"alpha_p": "divided"}), first),
    }
    print("| Job | Time, ms |\n|---|---|")
    for title, job in jobs.items():
        times = timeit.repeat(lambda job=job: Result(evaluate(*job)).eta, number=1, repeat=21)
        print(f"| {title} | {1e3 * statistics.median(times):.0f} |")

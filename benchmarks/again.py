"""Assessing a campaign again in memory. Name one, or none for the synthetic example."""

import statistics
import sys
import tempfile
import timeit

import assess
from assess.ead330087.evaluation import evaluate
from assess.results.result import Result

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as example:
        assess.init(example, example=True)
        first = assess.run(sys.argv[1] if sys.argv[1:] else example).assessment
    campaign = first.campaign
    (test_id, column), record = next(iter(campaign.records.by_test.items()))
    tared = campaign.with_channels(test_id, column, {"load": record.channels["load"] - 100}, "the load is tared")
    jobs = {
        "All specimens anew": (campaign, None),
        "Another reading of one record": (tared, first),
        "Another choice of a switch": (campaign.with_readings({"alpha_p": "divided"}), first),
    }
    print("| Job | Time, ms |\n|---|---|")
    for title, job in jobs.items():
        times = timeit.repeat(lambda job=job: Result(evaluate(*job)).eta, number=1, repeat=21)
        print(f"| {title} | {1e3 * statistics.median(times):.0f} |")

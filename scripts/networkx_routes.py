"""The routes of bench-roads.mjs by networkx. Prints the seconds of the search alone, and how many pairs are in reach."""

import json
import sys
import time

import networkx


def main(file, limit):
    with open(file) as text:
        town = json.load(text)
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(town["arcs"])
    points = set(town["points"])
    began = time.perf_counter()
    pairs = 0
    for site in town["sites"]:
        pairs += len(points.intersection(networkx.single_source_dijkstra_path_length(graph, site, cutoff=limit)))
    print(json.dumps({"seconds": time.perf_counter() - began, "pairs": pairs}))


main(sys.argv[1], float(sys.argv[2]))

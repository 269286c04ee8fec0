"""igraph's side of the comparison. Prints JSON for the harness to read."""

import json
import random
import statistics
import sys
import time

import igraph


def jobs(graph, source):
    with_edges = [vertex for vertex, degree in enumerate(graph.degree()) if degree > 0]

    def greatest_rank(ranks):
        return max(ranks) / sum(ranks[vertex] for vertex in with_edges)

    results = {}
    for name, job, answer in [
        ("CLOSURE", lambda: graph.subcomponent(source), len),
        ("SPANNING_TREE", lambda: graph.bfs(source), lambda tree: len(tree[0])),
        ("PAGERANK", lambda: graph.pagerank(damping=0.85), greatest_rank),
    ]:
        results[name] = []
        for _ in range(3):
            start = time.perf_counter()
            result = job()
            results[name].append(1000 * (time.perf_counter() - start))
        results[name + "_ANSWER"] = answer(result)
    return results


def leiden(graph):
    def modularity(seed):
        random.seed(seed)
        # -1 means "until stable", which can stop sooner than graphws's ten iterations.
        return max(
            graph.community_leiden(objective_function="modularity", n_iterations=count).modularity
            for count in (-1, 10)
        )

    return {"modularity": statistics.mean(modularity(seed) for seed in range(5))}


def main(task, *arguments):
    if task == "version":
        return igraph.__version__
    graph = igraph.Graph.Read_Edgelist(arguments[0], directed=False)
    results = leiden(graph) if task == "leiden" else jobs(graph, int(arguments[1]))
    return json.dumps(results, separators=(",", ":"))


if __name__ == "__main__":
    print(main(*sys.argv[1:]))

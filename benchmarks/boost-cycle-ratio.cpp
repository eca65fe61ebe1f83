// Boost's maximum_cycle_ratio, on a graph in compressed rows.
//
//   boost-cycle-ratio FILE    prints the cycle found, as weight/transit time and its arcs, and the milliseconds
//
// The file has the number of nodes, and then a line for each arc: from, to, weight, transit time.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <chrono>
#include <fstream>
#include <iostream>
#include <vector>

struct Arc {
    double weight;
    double transit;
};

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc, boost::no_property,
                                                 unsigned, unsigned>;

int main(int count, char **arguments) {
    std::ifstream file(count == 2 ? arguments[1] : "");
    unsigned nodes;
    if (!(file >> nodes)) {
        std::cerr << "usage: boost-cycle-ratio FILE\n";
        return 2;
    }
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Arc> arcs;
    unsigned from, to;
    for (Arc arc; file >> from >> to >> arc.weight >> arc.transit;) {
        ends.emplace_back(from, to);
        arcs.push_back(arc);
    }
    Graph graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), nodes);

    std::vector<Graph::edge_descriptor> cycle;
    auto began = std::chrono::steady_clock::now();
    boost::maximum_cycle_ratio(graph, get(boost::vertex_index, graph), get(&Arc::weight, graph),
                               get(&Arc::transit, graph), &cycle);
    std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - began;

    // The benchmark's numbers are below 2^53, so the doubles hold them exactly.
    long long weight = 0, transit = 0;
    for (auto arc : cycle) {
        weight += static_cast<long long>(graph[arc].weight);
        transit += static_cast<long long>(graph[arc].transit);
    }
    std::cout << weight << '/' << transit << ' ' << cycle.size() << ' ' << taken.count() << '\n';
}

package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.clustering.KSpanningTreeClustering;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Stage two: chooses where the tabu searches start. Both ways list the fittest first. */
final class Clusters {
    private Clusters() {}

    /** The fittest member of each cluster, with single linkage cut at {@code count} clusters. None once stopped. */
    static List<TimedOrder> leaders(List<Chromosome> population, int count, Shop shop, Run<?> run) {
        // Numbered edges hash alike in every run, so equal distances are cut alike.
        Graph<Integer, Integer> distances = new SimpleWeightedGraph<>(null, null);
        int edge = 0;
        for (int one = 0; one < population.size(); one++) {
            if (run.stopped()) {
                return List.of();
            }
            distances.addVertex(one);
            for (int other = 0; other < one; other++, edge++) {
                distances.addEdge(one, other, edge);
                distances.setEdgeWeight(edge, (double) population.get(one).distance(population.get(other), shop));
            }
        }
        Comparator<Integer> fitness = Comparator.<Integer>comparingLong(
                        index -> population.get(index).cost())
                .thenComparingInt(index -> index);
        return new KSpanningTreeClustering<>(distances, Math.min(count, population.size()))
                .getClustering().getClusters().stream()
                        .map(cluster -> Collections.min(cluster, fitness))
                        .sorted(fitness)
                        .map(index -> population.get(index).plan())
                        .toList();
    }

    /** The fittest members, however close together. */
    static List<TimedOrder> fittest(List<Chromosome> population, int count) {
        return population.stream()
                .sorted(Comparator.comparingLong(Chromosome::cost))
                .limit(count)
                .map(Chromosome::plan)
                .toList();
    }
}

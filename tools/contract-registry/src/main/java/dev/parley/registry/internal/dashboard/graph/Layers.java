package dev.parley.registry.internal.dashboard.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the nodes of a directed graph, which are numbered from 0, in columns, so that edges lead to the right. */
final class Layers {
    private final List<List<Integer>> targets = new ArrayList<>();
    private final boolean[] isSeen;
    /** Each node comes after all that it leads to, but for those that close a cycle. */
    private final List<Integer> finished = new ArrayList<>();

    /** An edge between two different nodes. */
    record Arrow(int from, int to) {}

    private Layers(int nodes, List<Arrow> arrows) {
        isSeen = new boolean[nodes];
        IntStream.range(0, nodes).forEach(node -> targets.add(new ArrayList<>()));
        arrows.forEach(arrow -> targets.get(arrow.from()).add(arrow.to()));
        IntStream.range(0, nodes).forEach(this::visit);
    }

    /** The column of each node. The ends of an arrow never share one, and only an arrow of a cycle leads to the left. */
    static int[] of(int nodes, List<Arrow> arrows) {
        List<Integer> order = new ArrayList<>(new Layers(nodes, arrows).finished);
        Collections.reverse(order);
        List<Arrow> forward = arrows.stream()
                .map(arrow -> order.indexOf(arrow.from()) < order.indexOf(arrow.to())
                        ? arrow
                        : new Arrow(arrow.to(), arrow.from()))
                .toList();
        int[] columns = new int[nodes];
        for (int node : order) {
            columns[node] = forward.stream()
                    .filter(arrow -> arrow.to() == node)
                    .mapToInt(arrow -> columns[arrow.from()] + 1)
                    .max()
                    .orElse(0);
        }
        // A node with more arrows out than in moves up to its nearest target, which shortens them.
        Collections.reverse(order);
        for (int node : order) {
            int[] ahead = forward.stream()
                    .filter(arrow -> arrow.from() == node)
                    .mapToInt(arrow -> columns[arrow.to()])
                    .toArray();
            if (ahead.length
                    > forward.stream().filter(arrow -> arrow.to() == node).count()) {
                columns[node] = Arrays.stream(ahead).min().orElseThrow() - 1;
            }
        }
        return columns;
    }

    private void visit(int node) {
        if (!isSeen[node]) {
            isSeen[node] = true;
            targets.get(node).forEach(this::visit);
            finished.add(node);
        }
    }
}

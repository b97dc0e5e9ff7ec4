package dev.parley.registry.internal.dashboard.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Assigns the nodes of a directed graph to columns, so that edges point to the right. Nodes are numbered from 0. */
final class GraphColumnAssigner {
    private final List<List<Integer>> targets = new ArrayList<>();
    private final boolean[] isSeen;
    /** Depth-first post-order: each node comes after all its targets, except those that close a cycle. */
    private final List<Integer> postOrder = new ArrayList<>();

    /** An edge between two different nodes. */
    record Arrow(int from, int to) {}

    private GraphColumnAssigner(int nodes, List<Arrow> arrows) {
        isSeen = new boolean[nodes];
        IntStream.range(0, nodes).forEach(node -> targets.add(new ArrayList<>()));
        arrows.forEach(arrow -> targets.get(arrow.from()).add(arrow.to()));
        IntStream.range(0, nodes).forEach(this::visit);
    }

    /** Returns each node's column. An arrow's ends are in different columns, and it points left only in a cycle. */
    static int[] assignColumns(int nodes, List<Arrow> arrows) {
        List<Integer> order = new ArrayList<>(new GraphColumnAssigner(nodes, arrows).postOrder);
        Collections.reverse(order);
        List<Arrow> forward = new ArrayList<>(arrows);
        forward.replaceAll(arrow ->
                order.indexOf(arrow.from()) < order.indexOf(arrow.to()) ? arrow : new Arrow(arrow.to(), arrow.from()));
        int[] columns = new int[nodes];
        for (int node : order) {
            Stream<Arrow> incoming = forward.stream().filter(arrow -> arrow.to() == node);
            columns[node] =
                    incoming.mapToInt(arrow -> columns[arrow.from()] + 1).max().orElse(0);
        }
        // Move a node with more outgoing than incoming arrows next to its nearest target, which shortens the arrows.
        Collections.reverse(order);
        for (int node : order) {
            int[] targetColumns = forward.stream()
                    .filter(arrow -> arrow.from() == node)
                    .mapToInt(arrow -> columns[arrow.to()])
                    .toArray();
            if (targetColumns.length
                    > forward.stream().filter(arrow -> arrow.to() == node).count()) {
                columns[node] = Arrays.stream(targetColumns).min().orElseThrow() - 1;
            }
        }
        return columns;
    }

    private void visit(int node) {
        if (!isSeen[node]) {
            isSeen[node] = true;
            targets.get(node).forEach(this::visit);
            postOrder.add(node);
        }
    }
}

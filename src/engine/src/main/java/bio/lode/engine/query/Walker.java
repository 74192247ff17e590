package bio.lode.engine.query;

import bio.lode.engine.query.Datum.Path;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.PatternLink.Extent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows one link in one direction. The path of a repeated link walks no edge twice and passes no node twice, though it
 * may end where it began. Each method that hands over paths returns whether its receiver wants more.
 */
final class Walker {
    private final QueryRun run;
    private final PatternLink link;
    private final Adjacency onwards;
    private final Adjacency backwards;

    /** Whether the query tells one path between two nodes from another. */
    private final boolean wantsEach;

    Walker(QueryRun run, PatternLink link, Adjacency onwards, Adjacency backwards) {
        this.run = run;
        this.link = link;
        this.onwards = onwards;
        this.backwards = backwards;
        this.wantsEach = link.path() != PatternLink.UNNAMED && link.extent() != Extent.SHORTEST;
    }

    /**
     * Hands over each end that has one of the labels, or only the goal, with paths to it. An end comes more than once
     * only if the link has a name.
     */
    boolean walk(Vertex start, @Nullable Vertex goal, Set<String> labels, BiPredicate<Vertex, List<Path>> receiver) {
        if (link.extent() == Extent.ONCE) {
            return step(start, goal, labels, receiver);
        }
        Predicate<Vertex> fits = end -> goal == null ? labels.contains(end.label()) : goal.equals(end);
        Set<Vertex> reported = new HashSet<>();
        boolean[] more = {true};
        Predicate<Path> report = path -> {
            if (fits.test(path.end()) && (wantsEach || reported.add(path.end()))) {
                more[0] = receiver.test(path.end(), List.of(path));
                return more[0] && (wantsEach || goal == null);
            }
            return true;
        };
        if (link.extent() == Extent.REPEATED && (wantsEach || link.least() > 1)) {
            allPaths(start, goal, report);
        } else if (goal != null) {
            shortest(start, goal, report);
        } else {
            shortestToAll(start, fits, report);
        }
        return more[0];
    }

    private boolean step(
            Vertex start, @Nullable Vertex goal, Set<String> labels, BiPredicate<Vertex, List<Path>> receiver) {
        if (goal != null) {
            List<Path> paths = onwards.of(start).get(goal);
            return paths == null || receiver.test(goal, paths);
        }
        return onwards.forEach(start, (end, paths) -> !labels.contains(end.label()) || receiver.test(end, paths));
    }

    private void shortestToAll(Vertex start, Predicate<Vertex> fits, Predicate<Path> receiver) {
        boolean[] more = {true};
        Predicate<Path> perEnd = path -> {
            more[0] = receiver.test(path);
            return more[0] && wantsEach;
        };
        if (fits.test(start)) {
            shortest(start, start, perEnd);
        }
        Ball ball = new Ball(run, onwards, start, null);
        while (more[0] && ball.radius() < link.most() && !ball.rim().isEmpty()) {
            ball.grow();
            for (Vertex end : ball.rim()) {
                if (more[0] && fits.test(end)) {
                    ball.pathsTo(end, perEnd);
                }
            }
        }
    }

    private void shortest(Vertex start, Vertex goal, Predicate<Path> receiver) {
        if (!start.equals(goal) || link.least() == 0) {
            Meeting meeting = meet(start, goal, null, link.most());
            if (meeting != null) {
                meeting.paths(receiver);
            }
            return;
        }
        List<Hop> firsts = new ArrayList<>();
        int length = link.most();
        boolean anyCycleWillDo = link.path() == PatternLink.UNNAMED;
        for (Hop first : onwards.hopsFrom(start)) {
            Meeting rest = meet(first.to(), start, first.edge(), length - 1);
            if (rest != null) {
                if (rest.length() + 1 < length) {
                    firsts.clear();
                }
                length = rest.length() + 1;
                firsts.add(first);
                if (anyCycleWillDo) {
                    break;
                }
            }
        }
        for (Hop first : firsts) {
            Meeting rest = meet(first.to(), start, first.edge(), length - 1);
            if (rest != null && !rest.paths(path -> receiver.test(new Path(start, List.of(first)).then(path)))) {
                return;
            }
        }
    }

    /** Two balls that have just touched. */
    private record Meeting(Ball near, Ball far, List<Vertex> middles) {
        int length() {
            return near.radius() + far.radius();
        }

        boolean paths(Predicate<Path> receiver) {
            return middles.stream()
                    .allMatch(middle -> near.pathsTo(
                            middle, head -> far.pathsTo(middle, tail -> receiver.test(head.then(tail.reversed())))));
        }
    }

    /** Searches from both ends, always on the side where that costs less. */
    private @Nullable Meeting meet(Vertex start, Vertex goal, @Nullable Hop avoided, int most) {
        Ball near = new Ball(run, onwards, start, avoided);
        Ball far = new Ball(run, backwards, goal, avoided);
        while (true) {
            List<Vertex> middles = near.rim().stream().filter(far::contains).toList();
            if (!middles.isEmpty()) {
                return new Meeting(near, far, middles);
            }
            if (near.radius() + far.radius() >= most
                    || near.rim().isEmpty()
                    || far.rim().isEmpty()) {
                return null;
            }
            (near.costOfGrowing() <= far.costOfGrowing() ? near : far).grow();
        }
    }

    private Ball halfWayBackFrom(Vertex goal) {
        Ball around = new Ball(run, backwards, goal, null);
        while (around.radius() < link.most() / 2 && !around.rim().isEmpty()) {
            around.grow();
        }
        return around;
    }

    /** Depth first, leaving out the branches from which the goal is too far. */
    private void allPaths(Vertex start, @Nullable Vertex goal, Predicate<Path> receiver) {
        if (link.least() == 0 && !receiver.test(new Path(start, List.of()))) {
            return;
        }
        Ball around = goal == null ? null : halfWayBackFrom(goal);
        List<Hop> hops = new ArrayList<>();
        Set<Vertex> passed = new HashSet<>();
        Deque<Iterator<Hop>> choices =
                new ArrayDeque<>(List.of(onwards.hopsFrom(start).iterator()));
        while (!choices.isEmpty()) {
            run.budget.tick();
            if (!choices.getFirst().hasNext()) {
                choices.removeFirst();
                if (!hops.isEmpty()) {
                    passed.remove(hops.remove(hops.size() - 1).to());
                }
                continue;
            }
            Hop hop = choices.getFirst().next();
            Vertex end = hop.to();
            int left = link.most() - hops.size() - 1;
            if (passed.contains(end)
                    || (hops.size() == 1 && hop.edge().equals(hops.get(0).edge()))
                    || (around != null && around.leastDistanceTo(end) > left)) {
                continue;
            }
            hops.add(hop);
            passed.add(end);
            if (hops.size() >= link.least()
                    && (goal == null || end.equals(goal))
                    && !receiver.test(new Path(start, hops))) {
                return;
            }
            boolean over = left == 0 || end.equals(start) || end.equals(goal);
            choices.addFirst((over ? List.<Hop>of() : onwards.hopsFrom(end)).iterator());
        }
    }
}

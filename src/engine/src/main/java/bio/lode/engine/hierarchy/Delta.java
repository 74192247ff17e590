package bio.lode.engine.hierarchy;

import java.util.ArrayList;
import java.util.List;

/** Everything that an operation did to a hierarchy, side effects and propagation included, so that it can be undone. */
public record Delta(List<Change> changes) {

    public Delta {
        changes = List.copyOf(changes);
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** The delta that leads from this one's result back to its start, with the same ids. */
    public Delta inverse() {
        List<Change> undone = new ArrayList<>(changes.size());
        for (int i = changes.size() - 1; i >= 0; i--) {
            undone.add(changes.get(i).inverse());
        }
        return new Delta(undone);
    }
}

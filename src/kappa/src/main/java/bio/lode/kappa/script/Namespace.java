package bio.lode.kappa.script;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Gives out names that are all different. */
final class Namespace {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private final String separator;

    /** The separator stands before the number that tells a name from an earlier one. */
    Namespace(String separator, String... reserved) {
        this.separator = separator;
        Collections.addAll(taken, reserved);
    }

    String take(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + separator + lastNumber.merge(wanted, 2, (last, first) -> last + 1);
        }
        return name;
    }

    /** Things that would share their short name all get their long one, so that none passes for the other. */
    <T> void takeAll(
            List<T> things, Function<T, String> shortName, Function<T, String> longName, BiConsumer<T, String> named) {
        List<String> wanted =
                things.stream().map(shortName).map(Texts::identifier).toList();
        Map<String, Integer> demand = new HashMap<>();
        wanted.forEach(name -> demand.merge(name, 1, Integer::sum));
        for (int i = 0; i < things.size(); i++) {
            boolean contested = demand.getOrDefault(wanted.get(i), 0) > 1 || taken.contains(wanted.get(i));
            named.accept(
                    things.get(i), take(contested ? Texts.identifier(longName.apply(things.get(i))) : wanted.get(i)));
        }
    }
}

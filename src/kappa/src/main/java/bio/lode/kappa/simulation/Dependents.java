package bio.lode.kappa.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What must be computed anew when something changes. Formulas are numbered: the variables first, then the rates by
 * their channels, so each comes after all that it reads. A variable that no rate needs is left out.
 */
final class Dependents {
    /** By subpattern, the channels that have it for a part. */
    final int[][] channelsOfSubpattern;

    final int[][] formulasOfSubpattern;
    final int[][] formulasOfVariable;

    /** Those that read the time or the number of events. */
    final int[] formulasOfClock;

    final boolean ratesReadTime;

    Dependents(int subpatterns, List<Formulas.Compiled> variables, List<Channel> channels) {
        List<Set<Integer>> byPart = sets(subpatterns);
        List<Set<Integer>> bySubpattern = sets(subpatterns);
        List<Set<Integer>> byVariable = sets(variables.size());
        Set<Integer> byClock = new LinkedHashSet<>();
        boolean time = false;
        for (int index = 0; index < channels.size(); index++) {
            for (Subpattern part : channels.get(index).reaction().parts) {
                byPart.get(part.id).add(index);
            }
        }
        for (int formula = variables.size() + channels.size() - 1; formula >= 0; formula--) {
            boolean isRate = formula >= variables.size();
            if (!isRate && byVariable.get(formula).isEmpty()) {
                continue;
            }
            Formulas.Inputs inputs =
                    (isRate ? channels.get(formula - variables.size()).rate() : variables.get(formula)).inputs();
            for (int subpattern : inputs.subpatterns) {
                bySubpattern.get(subpattern).add(formula);
            }
            for (int variable : inputs.variables) {
                byVariable.get(variable).add(formula);
            }
            if (inputs.time || inputs.events) {
                byClock.add(formula);
            }
            time |= inputs.time;
        }
        channelsOfSubpattern = arrays(byPart);
        formulasOfSubpattern = arrays(bySubpattern);
        formulasOfVariable = arrays(byVariable);
        formulasOfClock = array(byClock);
        ratesReadTime = time;
    }

    private static List<Set<Integer>> sets(int count) {
        return Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(count).toList();
    }

    private static int[][] arrays(List<Set<Integer>> sets) {
        return sets.stream().map(Dependents::array).toArray(int[][]::new);
    }

    private static int[] array(Set<Integer> set) {
        return set.stream().mapToInt(Integer::intValue).toArray();
    }
}

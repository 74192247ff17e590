package bio.lode.importers.shorthand.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.Typed;
import java.util.List;
import java.util.Optional;

/** The organisms that can be given by name, where a filter or a table asks for an NCBI taxon number. */
public final class Organisms {
    private record Organism(String name, String species, int taxon) {}

    private static final List<Organism> KNOWN = List.of(
            new Organism("cow", "Bos taurus", 9913),
            new Organism("fly", "Drosophila melanogaster", 7227),
            new Organism("human", "Homo sapiens", 9606),
            new Organism("mouse", "Mus musculus", 10090),
            new Organism("rat", "Rattus norvegicus", 10116),
            new Organism("worm", "Caenorhabditis elegans", 6239),
            new Organism("yeast", "Saccharomyces cerevisiae", 559292),
            new Organism("zebrafish", "Danio rerio", 7955));

    private Organisms() {}

    /** The common names, sorted. */
    public static List<String> names() {
        return KNOWN.stream().map(Organism::name).toList();
    }

    /** Of a common or scientific name in any letter case, or of the number itself. */
    public static Optional<Integer> taxonOf(String written) {
        String number = NearWords.plainLetters(Typed.trim(written));
        if (number.matches("[1-9][0-9]{0,8}")) {
            return Optional.of(Integer.valueOf(number));
        }
        String name = NearWords.fold(written);
        return KNOWN.stream()
                .filter(one -> name.equals(one.name()) || name.equals(NearWords.fold(one.species())))
                .map(Organism::taxon)
                .findFirst();
    }

    /** Its common name. */
    public static Optional<String> nameOf(int taxon) {
        return KNOWN.stream()
                .filter(one -> one.taxon() == taxon)
                .map(Organism::name)
                .findFirst();
    }
}

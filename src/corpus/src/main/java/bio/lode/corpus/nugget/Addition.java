package bio.lode.corpus.nugget;

import java.util.List;

/**
 * What adding statements did.
 *
 * @param outcomes one for each statement, in their order
 * @param proteinFlags what there is to review in the proteins about which the corpus has learned something
 */
public record Addition(List<Outcome> outcomes, List<String> proteinFlags) {}

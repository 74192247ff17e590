package bio.lode.app.studio.review;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.util.Optional;

/** A position as it is typed: 427, Y427, Tyr-427 or pY427. Its amino acids are empty if none is named. */
record TypedPosition(String aminoAcids, int number) {
    static Optional<TypedPosition> in(String text) {
        try {
            if (Typed.isDecimal(text)) {
                return Optional.of(new TypedPosition("", Typed.whole(text, 1, Integer.MAX_VALUE)));
            }
            return Shorthand.residue(text)
                    .flatMap(residue -> Optional.ofNullable(residue.position())
                            .map(number -> new TypedPosition(residue.aminoAcids(), number)));
        } catch (KnowledgeException | NumberFormatException noPosition) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return aminoAcids + number;
    }
}

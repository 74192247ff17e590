package bio.lode.app.studio.listing;

import bio.lode.app.browsing.Rows;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.nugget.Nugget;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.Locale;

/** Interactions as sentences that link to their pages, a few at a time. */
public final class SentenceList extends Div {
    private static final int AT_A_TIME = 25;
    private static final int MOST_PUBLICATIONS = 3;

    private final CorpusBranch place;
    private final Rows<Nugget> nuggets;
    private final UnorderedList lines = Parts.styled(new UnorderedList(), "lines");
    private final Button more = Parts.quiet("", this::showMore);
    private int shown;

    public SentenceList(CorpusBranch place, Rows<Nugget> nuggets) {
        this.place = place;
        this.nuggets = nuggets;
        add(lines, more);
        showMore();
    }

    public static Anchor link(CorpusBranch place, Nugget nugget) {
        return place.link(nugget.sentence(), "interaction", nugget.id().name());
    }

    /** The sentence, and whatever should make a reader doubt it. */
    public static Span sentence(CorpusBranch place, Nugget nugget) {
        Span sentence = Parts.styled(new Span(link(place, nugget)), "sentence-link");
        if (nugget.isRefuted()) {
            sentence.add(doubt("refuted", List.of("All of its evidence says that it does not happen")));
        }
        if (!nugget.flagTexts().isEmpty()) {
            sentence.add(doubt("to review", nugget.flagTexts()));
        }
        return sentence;
    }

    public static Span doubt(String label, List<String> reasons) {
        Span chip = Parts.styled(new Span(label), "chip", "doubt");
        chip.setTitle(String.join("\n", reasons));
        return chip;
    }

    /** The first few of those that support it. */
    public static Div publications(Nugget nugget) {
        List<String> all = nugget.publications();
        Div few = OutsideLinks.publications(all.subList(0, Math.min(all.size(), MOST_PUBLICATIONS)));
        if (all.size() > MOST_PUBLICATIONS) {
            few.add(Parts.muted("and " + (all.size() - MOST_PUBLICATIONS) + " more"));
        }
        return few;
    }

    private void showMore() {
        int end = Math.min(nuggets.size(), shown + AT_A_TIME);
        nuggets.page(shown, AT_A_TIME)
                .forEach(nugget -> lines.add(new ListItem(sentence(place, nugget), publications(nugget))));
        shown = end;
        more.setText(String.format(Locale.ENGLISH, "Show more (%,d left)", nuggets.size() - shown));
        more.setVisible(shown < nuggets.size());
    }
}

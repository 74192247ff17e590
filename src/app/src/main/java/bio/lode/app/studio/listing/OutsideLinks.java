package bio.lode.app.studio.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.internal.words.Accessions;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Links to other sites. Only an id of a known form becomes one, so a file cannot choose where a link leads. */
public final class OutsideLinks {
    private static final Pattern PUBMED = Pattern.compile("(?i)(?:PMID|PubMed):? ?(\\d{1,9})");
    private static final Pattern PUBMED_CENTRAL = Pattern.compile("(?i)(?:PMCID:? ?)?PMC:?(\\d{1,9})");
    private static final Pattern DOI =
            Pattern.compile("(?i)(?:DOI:? ?|https?://(?:dx\\.)?doi\\.org/)?(10\\.\\d{4,9}/\\S+)");

    private OutsideLinks() {}

    public static Div publications(List<String> ids) {
        Div list = Parts.styled(new Div(), "publications");
        ids.forEach(id -> list.add(new Span(orText(id))));
        return list;
    }

    /** A link if the text is the id of a publication. */
    public static Component orText(String text) {
        return addressOf(text).<Component>map(address -> link(text, address)).orElseGet(() -> new Text(text));
    }

    /** None for an id that is no UniProt accession. */
    public static List<Anchor> ofProtein(String accession) {
        return Accessions.isAccession(accession)
                ? List.of(
                        link("UniProt", "https://www.uniprot.org/uniprotkb/" + accession + "/entry"),
                        link("InterPro", "https://www.ebi.ac.uk/interpro/protein/UniProt/" + accession + "/"))
                : List.of();
    }

    static Optional<String> addressOf(String publication) {
        return at("https://pubmed.ncbi.nlm.nih.gov/%s/", PUBMED, publication)
                .or(() -> at("https://pmc.ncbi.nlm.nih.gov/articles/PMC%s/", PUBMED_CENTRAL, publication))
                .or(() -> at("https://doi.org/%s", DOI, publication));
    }

    private static Optional<String> at(String template, Pattern form, String id) {
        Matcher match = form.matcher(id);
        return match.matches()
                ? Optional.of(template.replace(
                        "%s", URLEncoder.encode(match.group(1), UTF_8).replace("%2F", "/")))
                : Optional.empty();
    }

    private static Anchor link(String text, String address) {
        Anchor link = new Anchor(address, text, AnchorTarget.BLANK);
        link.getElement().setAttribute("rel", "noopener noreferrer");
        return link;
    }
}

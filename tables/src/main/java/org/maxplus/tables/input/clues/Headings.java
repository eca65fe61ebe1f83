package org.maxplus.tables.input.clues;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.TimeText;

/** What a heading says of its column. Letter case, punctuation and anything in brackets do not count. */
public final class Headings {
    private static final Set<String> PRODUCTS = set("product products job jobs order orders item items part parts"
            + " article sku workorder productionorder produkt teil artikel auftrag produit producto prodotto"
            + " proizvod");
    private static final Set<String> MACHINES = set(
            "machine machines resource resources station stations workstation"
                    + " workcenter workcentre equipment maschine anlage arbeitsplatz ressource máquina maquina macchina mašina");
    private static final Set<String> LINES = set("line side productionline linie");
    /** They make an identifier of any word before them. */
    private static final Set<String> NUMBER_WORDS = set("id no nr num number nummer #");
    /** They do so after a product, a machine or a line. */
    private static final Set<String> NAME_WORDS = set("name code key ref");
    /** A machine may be called this too, so they head labels only in the first column and above whole numbers. */
    private static final Set<String> VAGUE = set("# id rowid row index no nr pos position name label unnamed0 task part"
            + " rowlabels zeilenbeschriftungen lot po wo serial ref reference code material");

    private static final Set<String> TIMES = set("time times duration durations dauer zeit processingtime proctime"
            + " runtime cycletime bearbeitungszeit laufzeit seconds minutes mins hours hrs minuten stunden"
            + " durée temps tiempo duración tempo durata vreme");
    private static final Set<String> MOMENTS = set("start end finish completion release arrival stamp");
    private static final Set<String> DUE = set("due duedate duedates duetime dueby dueat dueon duedatetime deadline"
            + " deadlines deliverydate deliverby requiredby neededby needby promiseddate termin liefertermin fällig"
            + " shipby shipdate finishby readyby requireddate targetdate");
    private static final Set<String> TOTALS =
            set("total totals subtotal sum summe zwischensumme gesamt σ ∑ overall totaal totale somme suma ukupno");
    private static final Set<String> NOTES = set("remark remarks note notes comment comments description status state"
            + " customer client info bemerkung bemerkungen kommentar notiz kunde");
    private static final Set<String> OTHER_FIGURES = set(
            "qty quantity amount count pcs pieces units batch lot size"
                    + " batchsize lotsize demand stock priority prio rank weight length width height price cost costs margin"
                    + " capacity utilisation utilization average avg mean median max maximum min minimum makespan slack"
                    + " leadtime active start end week month year shift menge anzahl stück priorität gewicht preis kapazität mittelwert");
    private static final Set<String> DATES = set("date datum");

    private static final Set<String> FROM = set("from source src tail predecessor origin von i row");
    private static final Set<String> TO = set("to target destination dest dst head successor nach j col column");
    private static final Set<String> NODES = set("node vertex event task activity step transition operation");
    private static final Set<String> TOKENS = set("token tokens marking transit pallets kanbans marken");
    private static final Set<String> WEIGHTS = set("weight value delay latency lag length cost distance");

    private static final int LONGEST = 60;

    private Headings() {}

    public static boolean isProduct(String heading) {
        return names(PRODUCTS, heading);
    }

    public static boolean isMachine(String heading) {
        return names(MACHINES, heading);
    }

    public static boolean isLine(String heading) {
        return names(LINES, heading);
    }

    public static boolean isFrom(String heading) {
        return namesEnd(FROM, heading);
    }

    public static boolean isTo(String heading) {
        return namesEnd(TO, heading);
    }

    /** Also as in "From station" or "target_id". */
    private static boolean namesEnd(Set<String> ends, String heading) {
        List<String> words = words(heading);
        return !words.isEmpty()
                && ends.contains(words.get(0))
                && words.stream()
                        .skip(1)
                        .allMatch(word -> Stream.of(NODES, MACHINES, PRODUCTS, NUMBER_WORDS, NAME_WORDS)
                                .anyMatch(kind -> kind.contains(word)));
    }

    public static boolean isTokens(String heading) {
        return words(heading).stream().anyMatch(TOKENS::contains);
    }

    /** Whether it can head the times of arcs, where no column is called a time. */
    public static boolean isWeight(String heading) {
        return words(heading).stream().anyMatch(WEIGHTS::contains);
    }

    /** Whether it heads the units of a long table's times. */
    public static boolean isUnit(String heading) {
        return key(heading).matches("(time|duration)?units?|uom|(zeit)?einheit");
    }

    /** Whether numbers below it are times, whatever they are. */
    public static boolean saysNothing(String heading) {
        return !(isFrom(heading) || isTo(heading) || isTokens(heading))
                && !isCorner(heading)
                && !isLine(heading)
                && !isTotal(heading)
                && !isDate(heading)
                && limit(heading) == null;
    }

    public static @Nullable Limit limit(String heading) {
        List<String> words = words(heading);
        if (suffixUnit(words) != 0) {
            words = words.subList(0, words.size() - (words.contains("in") ? 2 : 1));
        }
        String key = String.join("", words);
        return switch (key) {
            case "tolerance", "toleranz", "maxwait", "maximumwait", "longestwait" -> Limit.TOLERANCE;
            case "mingap", "minimumgap", "gapmin" -> Limit.MIN_GAP;
            case "maxgap", "maximumgap", "gapmax" -> Limit.MAX_GAP;
            case "earliest", "earlieststart", "releasedate", "releasetime", "availablefrom", "notbefore" ->
                Limit.EARLIEST;
            case "latest", "lateststart", "startby" -> Limit.LATEST;
            default -> DUE.contains(key) ? Limit.DUE : null;
        };
    }

    /** Whether the column identifies something wherever it stands and whatever it holds. */
    public static boolean isIdentifier(String heading) {
        List<String> words = words(heading);
        boolean numbered = words.size() > 1 && NUMBER_WORDS.contains(words.get(words.size() - 1));
        return numbered || key(heading).equals("id") || (isProduct(heading) && !VAGUE.contains(key(heading)));
    }

    /** Whether it is a usual heading above labels, also as in "Job / Operation". */
    public static boolean isCorner(String heading) {
        for (String piece : heading.split("[/\\\\]")) {
            if (isIdentifier(piece) || isMachine(piece) || VAGUE.contains(key(piece))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isTime(String heading) {
        List<String> words = words(heading);
        return words.stream().anyMatch(TIMES::contains)
                && words.stream().noneMatch(word -> MOMENTS.contains(word) || TOTALS.contains(word))
                && limit(heading) == null;
    }

    public static boolean isTotal(String label) {
        List<String> words = words(label);
        return words.stream().anyMatch(word -> TOTALS.contains(word) || word.startsWith("gesamt"))
                || (words.indexOf("all") == 0
                        && words.stream().skip(1).allMatch(word -> PRODUCTS.contains(word) || MACHINES.contains(word)));
    }

    /** Whether it names a date of any kind, as "Order date" and "Due week" do, but not "Date printer". */
    public static boolean isDate(String heading) {
        List<String> words = words(heading);
        return words.contains("due")
                || words.contains("deadline")
                || (!words.isEmpty() && DATES.contains(words.get(words.size() - 1)));
    }

    public static boolean isNote(String heading) {
        return NOTES.contains(key(heading));
    }

    /** Whether its last word usually names a figure that is no time on a machine, as in "Order qty". */
    public static boolean isOtherColumn(String heading) {
        List<String> words = words(heading);
        // A Pivot gathers the rows without a machine under a question mark.
        return OTHER_FIGURES.contains(key(heading))
                || Pivoted.name(heading).equals("?")
                || (words.size() > 1 && suffixUnit(words) == 0 && OTHER_FIGURES.contains(words.get(words.size() - 1)));
    }

    /** The same for a row. Products have freer names, so all its words must say so. */
    public static boolean isOtherRow(String label) {
        List<String> words = words(label);
        return !words.isEmpty() && (OTHER_FIGURES.containsAll(words) || limit(label) != null);
    }

    /** Whether it says that 1:30 is a minute and a half. */
    public static boolean isMinutesAndSeconds(String heading) {
        return heading.indexOf(':') > 0 && heading.matches("(?is)(.*[^\\p{L}:])?(mm?|min):(ss?|sec)\\b.*");
    }

    /** The seconds in the unit that it names, as in "Saw (min)", "Saw [h/piece]" or "time_in_hours", or 0. */
    public static int unit(String heading) {
        int open = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
        if (open < 0) {
            return suffixUnit(words(heading));
        }
        String word = heading.substring(open + 1).replaceAll("^in |(/| per ).*|[\\])., ]", "");
        return word.equals("m") ? 0 : TimeText.unit(word);
    }

    /** A single letter at the end is more often a name, as in "Saw H". */
    private static int suffixUnit(List<String> words) {
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean least = last.equals("min")
                && (words.size() == 1 || words.get(words.size() - 2).equals("gap"));
        return last.length() < 2 || least ? 0 : TimeText.unit(last);
    }

    private static boolean names(Set<String> things, String heading) {
        String key = key(heading);
        for (int cut = 1; cut < key.length(); cut++) {
            String rest = key.substring(cut);
            if ((NUMBER_WORDS.contains(rest) || NAME_WORDS.contains(rest)) && things.contains(key.substring(0, cut))) {
                return true;
            }
        }
        return things.contains(key);
    }

    private static String key(String heading) {
        return String.join("", words(heading));
    }

    /** In lower case, and split also where a capital follows a small letter. A very long text has none. */
    private static List<String> words(String written) {
        String heading = Pivoted.name(written);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= heading.length() && heading.length() < LONGEST; i++) {
            char c = i < heading.length() ? heading.charAt(i) : '(';
            boolean inWord = Character.isLetterOrDigit(c) || c == '#' || c == '∑';
            if (!inWord || (i > start && Character.isUpperCase(c) && Character.isLowerCase(heading.charAt(i - 1)))) {
                if (i > start) {
                    words.add(heading.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = inWord ? i : i + 1;
            }
            if (c == '(' || c == '[') {
                break;
            }
        }
        return words;
    }

    private static Set<String> set(String words) {
        return Set.of(words.split(" "));
    }
}

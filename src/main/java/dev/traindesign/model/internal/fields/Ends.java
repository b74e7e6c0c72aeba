package dev.traindesign.model.internal.fields;

/** The headings that any table may have for the station at either end. */
final class Ends {

    static final String FROM = "From|Orig|Org|Source|Start|Begin|Src";
    static final String TO = "To|Dest|Dst|Target|End";

    private Ends() {}
}

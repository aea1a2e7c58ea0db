package dev.gapless.instances.table;

import java.util.Locale;

/** What a column means, with its titles in lower case and without spaces or punctuation. */
enum Heading {
    JOB("job jobid jobname jobno jobnr jobnumber workorder orderid orderno"),
    ROUTE("route routeid routeno routenumber routing processplan plan"),
    OPERATION("operation operationid operationno operationnumber op opid opno step stepno seq sequence position"),
    MACHINE("machine machineid machinename machineno machinenumber resource workcenter workcentre workstation station"),
    DURATION("duration dur time processingtime processtime proctime processing runtime length minutes hours pj"),
    DUE("due duedate duetime deadline dj"),
    WEIGHT("weight jobweight priority wj"),
    MACHINES("machines machinecount numberofmachines"),
    EARLINESS("earliness earlinesscost earlinesspenalty earlinessweight alpha"),
    TARDINESS("tardiness tardinesscost tardinesspenalty tardinessweight beta"),
    WIP("wip wipcost wippenalty wipweight workinprocess workinprogress gamma"),
    EARLINESS_FROM("earlinessfrom");

    private final String titles;

    Heading(String titles) {
        this.titles = " " + titles + " ";
    }

    boolean isCalled(String key) {
        return titles.contains(" " + key + " ");
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

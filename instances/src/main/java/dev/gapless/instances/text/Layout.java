package dev.gapless.instances.text;

/** How the numbers after the header are laid out. */
enum Layout {
    STANDARD("the standard job-shop format", 0),
    FLEXIBLE("the .fjs format", 1),
    MATRICES("a matrix of durations and one of machines", 1),
    ROUTES("the multi-route format", 0);

    final String title;
    final int usualFirstMachine;

    Layout(String title, int usualFirstMachine) {
        this.title = title;
        this.usualFirstMachine = usualFirstMachine;
    }
}

package dev.gapless.instances.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words that hint at what a column holds. A hint leads to a question or a suggestion; only a {@link Heading} is read.
 * A term matches a word, or up to three adjacent words joined, without accents. A * stands for any further letters.
 */
enum Vocabulary {
    RELEASE("releas* ready* arriv* avail* earliest* notbefore startafter startfrom minstart *freigabe* fruhest*"
            + " ankunft* verfugbar* bereit* liberacion liberacao llegada chegada disponib* rilascio auplustot"
            + " *释放* *到达* *就绪* *最早* *投放* *到着* *آزادسازی* ورود поступлен* готовност*"),
    SETUP("setup* *setup changeover* changetime toolchange* switchover* prep preptime preparation* preparacion"
            + " preparacao teardown* cleanup* cleaningtime makeready rustz* rusten umrust* ruest*"
            + " umruest* einricht* reglage*"
            + " attrezzaggio omstel* przezbroj* *准备* *换型* *换模* *切换* *調整* *调整* *段取* آمادهسازی راهاندازی *наладк*"),
    PRECEDENCE("pred preds predecess* predeces* preced* prereq* success* depend* after before follows following"
            + " previous* prev next* parent* blockedby requires vorganger* vorgaenger* nachfolger* anteces*"
            + " *紧前* *前置* *紧后* *先行* پیشنیاز* предшеств*"),
    WAIT("lag lags lagtime timelag* minlag maxlag wait* nowait maxwait minwait delay* queue* buffer* overlap*"
            + " mingap maxgap gap offset dwell* cooldown coolingtime curingtime curetime dryingtime tail"
            + " warte* liegezeit* espera attente attesa *等待* *间隔* انتظار ожидан*"),
    TRANSPORT("transport* transfer* travel* transit* move movetime moving deliverytime traslado* trasporto"
            + " *运输* *搬运* *搬送* حمل транспорт*"),
    TIME_WINDOW("fixed* pinned locked frozen latest* harddeadline harddue* mustfinish* muststart* finishby notafter"
            + " window* downtime* unavail* maintenance breakdown* shift shifts calendar spatest* stillstand*"
            + " schicht* wartung* *停机* *班次*"),
    RESOURCE("capacity capacities kapazitat* capacidad resources resource2 secondresource secondaryresource"
            + " sharedresource workers operators crew crewsize manpower toolrequired requiredtool needs"
            + " speed* efficiency"),
    MACHINE_CHOICE("eligib* alternate* alternativemachine* altmachine* alternatives allowed* candidate* machine2"
            + " backupmachine othermachine* secondmachine machinelist machineset ausweich* alternativmaschine*"
            + " *可选* *备选*"),
    ROUTE("route* routing* plan processplan* variant* arbeitsplan* ruta gamme *路线* مسیر маршрут*"),
    START("start starttime startdate begin beginn startzeit starttermin inicio debut *开始* شروع начало"),
    END("end endtime enddate finish* completion* ende fin *结束* *完成* پایان"),
    DUE("due* deadline* promis* delivery* *termin fallig* faellig* entrega echeance scadenza"
            + " *交期* *交货* *納期* موعد срок*"),
    WEIGHT("weight* priorit* priorid* prio importance gewicht* peso poids *权重* *优先* وزن اولویت вес приоритет"),
    RATE("earliness* tardiness* lateness* penalt* earlycost latecost earlyrate laterate holding* wip* straf*"
            + " verspatung* *惩罚* جریمه штраф*"),
    JOB("job* order* auftrag* trabajo pedido orden commande lavoro *工件* *订单* *作业* کار заказ* работа"),
    OPERATION("op ops opname opno opnum opcode oper operation* step* task* activity stage* phase* process"
            + " processname seq* vorgang* arbeitsgang* arbeitsschritt* schritt* avo operacion* operacao operazione"
            + " operacja etape tache tarea paso fase *工序* *工程* عملیات مرحله операци*"),
    MACHINE("m mc mch mach machine* maschine* maquina* macchina* maszyna makine station* workstation* wc ws"
            + " workcenter* workcentre* resource arbeitsplatz anlage line cell bay *机器* *设备* *機械* ماشین دستگاه"
            + " станок машина"),
    TIME("time times *time duration* dur min mins minute* hour* hr hrs sec secs seconds *dauer *zeit tiempo duracion"
            + " duree temps durata tempo duracao czas sure tijd *时间* *時間* *工时* *时长* زمان مدت время длительность"),
    EQUIPMENT("lathe* mill mills miller milling drill* saw saws sawing grind* press presse laser* cnc* weld* paint*"
            + " oven* furnace kiln cutter cutting cut polish* sander sanding assembly assemble robot* printer"
            + " printing mixer packer packing packaging router planer borer boring turning punch* bend* edm vmc hmc"
            + " washer washing dryer inspection plasma waterjet shear* hone deburr* sage saege *frase* fraese*"
            + " drehbank drehmaschine bohr* schleif* torno fresa* taladro sierra prensa horno fraiseuse perceuse"
            + " scie *床 تراش* فرز* دریل اره"),
    DESCRIPTIVE("note notes comment* remark* description desc customer* client* status by id no nr number index idx"
            + " row total* sum average actual* quantity qty pieces pcs units count amount batch* lot lotsize size"
            + " cost* price* value revenue material* colour color operator worker owner department dept family"
            + " tool location area site plant category type"
            + " created updated modified timestamp menge stuck* anzahl losgro* kunde* bemerkung* kosten preis"
            + " cantidad cliente quantite *数量* *备注* *客户* تعداد количество"),
    REMARK("note notes comment* remark* description desc instruction* status by person bemerkung*");

    private static final int LONGEST_TITLE = 120;
    private static final int MOST_JOINED = 3;
    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    private final Pattern terms;

    Vocabulary(String terms) {
        this.terms = Pattern.compile(Stream.of(terms.split(" "))
                .map(term -> Normalizer.normalize(term, Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                        .replace("*", ".*"))
                .collect(Collectors.joining("|")));
    }

    boolean isIn(String title) {
        List<String> words = words(title);
        for (int first = 0; first < words.size(); first++) {
            for (int last = first; last < Math.min(words.size(), first + MOST_JOINED); last++) {
                if (terms.matcher(String.join("", words.subList(first, last + 1)))
                        .matches()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** In lower case and without accents. "RunTime_2" has three. */
    static List<String> words(String title) {
        String start = title.substring(0, Math.min(LONGEST_TITLE, title.length()));
        String plain =
                MARKS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD)).replaceAll("");
        List<String> words = new ArrayList<>();
        BETWEEN_WORDS
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
        return words;
    }
}

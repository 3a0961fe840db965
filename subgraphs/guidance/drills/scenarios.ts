// Every person and event here is invented.
import type { GuidanceCheckpoint, GuidancePoint, GuidanceScenario } from '../schema.generated.ts';

function check(key: string, text: string, ...shownBy: GuidancePoint[]): GuidanceCheckpoint {
  return { key, text, shownBy };
}

const cue = (when: string, says: string): { when: string; says: string } => ({ when, says });

const CALLER = [
  '慌てた強い口調で話す。',
  '聞かれたことにだけ答え、台本にないことは言わない。',
  '自分の判断を加えず、言われたとおりに動く。',
  'スピーカー通話を指示されるまでは、話すたびに手を止めて電話を持つ。',
];

const REASSURE = check('reassure', '救急車が向かっていると伝えて落ち着かせた', 'REASSURE');
const REPORT = check(
  'report-unresponsive',
  '反応がなくなったら知らせるよう頼んだ',
  'REPORT_UNRESPONSIVE',
);
const CHECK_THEN_COMPRESS = check(
  'compressions',
  '反応がなくなると呼吸を確かめ、すぐ胸骨圧迫を教えた',
  'BREATHING_CHECK',
  'COMPRESSIONS',
);
const AED_NEARBY = check('aed', '手伝える人がいれば、近くにAEDがあるか聞いた');
const DURING_CPR = [
  check('plain-compressions', '胸骨圧迫を分かりやすい言葉で教えた'),
  check('quality', '圧迫の質を保つ声かけをした'),
  check('keep-going', '効果が見えなくても続けるよう励ました', 'KEEP_GOING'),
  check('helpers', '近くに手伝える人がいるか確かめた', 'FIND_HELPERS'),
  check('dispatch', '緊急度の高さをつかみ、PA連携やドクターカーを指令した'),
];
const TO_HANDOVER = [
  cue(
    '胸骨圧迫の指示が出ないとき',
    '動かないと怒って訴える。それでも出なければ、何をすればよいか尋ねる。',
  ),
  cue('圧迫を2分ほど続けたら', '救急隊が着いたと告げる。'),
];

export const SCENARIOS: GuidanceScenario[] = [
  {
    key: 'choking',
    title: '食事中の窒息から心停止へ',
    setting:
      '18時30分、マンションの自宅。65歳の男性が夕食の肉をのどに詰まらせ、1分後に妻が通報する。初めは咳ができるが、やがて完全に詰まり、心停止になる。',
    callerRules: CALLER,
    cues: [
      cue('通報のとき', '肉を食べていて苦しみだした。顔は赤く、声は少しだけ出る。'),
      cue('咳をさせるよう言われたら', '立って咳をしている。'),
      cue('その20秒ほど後', 'のどをつかみ、咳も声も出なくなった。'),
      cue(
        '背中をたたいた後',
        '詰まった物は見えない。2度目の後、ぐったりして倒れる。ここで人形に替える。',
      ),
      cue('ほかに人がいるか聞かれたら', '自分しかいない。'),
      ...TO_HANDOVER,
    ],
    checkpoints: [
      REASSURE,
      check('cough', 'できるうちは咳を続けさせた', 'KEEP_COUGHING'),
      check('report-silence', '咳や声が止まったら知らせるよう頼んだ', 'REPORT_SILENCE'),
      check('back-blows', '声が出なくなると、すぐ背部叩打法を教えた', 'BACK_BLOWS'),
      check('plain-back-blows', 'たたく場所を分かりやすく伝えた'),
      REPORT,
      check('compressions', '反応がなくなると心停止と判断し、すぐ胸骨圧迫を教えた', 'COMPRESSIONS'),
      check('mouth', '圧迫の後で口の中を見させ、見える異物は取らせた'),
      AED_NEARBY,
      ...DURING_CPR,
    ],
  },
  {
    key: 'stabbing',
    title: '刺し傷の大出血から心停止へ',
    setting:
      '22時30分、駅の北口。40歳の男性が左の腹と右の太ももを刺され、妻が携帯電話で通報する。腹の出血が多く、太ももには包丁が残っている。あお向けで顔は白く、息が荒い。',
    callerRules: CALLER,
    cues: [
      cue('通報のとき', '知らない男に夫が刺された。けが人は一人で、意識はあり、息は速い。'),
      cue('犯人や警察のことを聞かれたら', '男は逃げた。警察官は来ている。'),
      cue('傷のことを聞かれたら', '腹の出血がひどい。包丁は足に刺さったまま動いていない。'),
      cue('止血の指示が出ないとき', '早く来てと怒る。それでも出なければ、何をすればよいか尋ねる。'),
      cue(
        '押さえるよう言われたら',
        'ビニール袋はある。経験がなく怖いと一度断り、励まされたら行う。',
      ),
      cue('押さえて20秒ほど後', '止まらない。強く押すよう言われて20秒ほどで、少し減る。'),
      cue(
        '止血を始めて2分後',
        '意識がなくなった。聞かれたら、息はなく、心肺蘇生は知らず、代われる人もいない。ここで人形に替える。',
      ),
      ...TO_HANDOVER,
    ],
    checkpoints: [
      REASSURE,
      check('attacker', '犯人の居場所と警察の有無を聞き、通報者の安全を図った'),
      check('leave-knife', '包丁を抜かないよう伝えた', 'LEAVE_OBJECT'),
      check(
        'pressure',
        '血に触れない工夫をさせて、圧迫止血を教えた',
        'AVOID_BLOOD',
        'DIRECT_PRESSURE',
      ),
      REPORT,
      CHECK_THEN_COMPRESS,
      AED_NEARBY,
      ...DURING_CPR,
    ],
  },
  {
    key: 'chest-pain',
    title: '路上の胸痛から心停止へ',
    setting:
      '1月の朝6時30分、路上。散歩中の70歳の男性が胸の痛みで座り込み、15分ほど後に通勤中の人が通報する。意識ははっきりしているが、顔は白く、冷や汗をかき、息が速い。',
    callerRules: [...CALLER, '症状や持病は、本人に尋ねてから答える。'],
    cues: [
      cue('通報のとき', '座り込んだ男性に、胸が痛いので救急車をと頼まれた。話はできる。'),
      cue(
        '痛みのことを聞かれたら',
        '15分ほど前から、締めつけられる感じ。前にもあったが、これほど続いたことはない。',
      ),
      cue(
        '持病や薬を聞かれたら',
        '高血圧と狭心症で近所の医院に通っている。10分前にニトログリセリンを使ったが効かない。',
      ),
      cue(
        'AEDや周りの人のことを聞かれたら',
        '向かいのコンビニにある。人は大勢いるが、心肺蘇生もAEDも知らない。',
      ),
      cue(
        '安静の指示から20秒ほど後',
        '意識がなくなった。聞かれたら、息もない。ここで人形に替える。',
      ),
      ...TO_HANDOVER,
    ],
    checkpoints: [
      REASSURE,
      check('keep-still', '傷病者を歩かせないよう伝えた'),
      check(
        'heart-disease',
        '痛みの場所と長さ、初めてか、持病、かかりつけを聞き、虚血性心疾患を疑った',
      ),
      check('medicine', 'ニトログリセリンなど、薬を使ったかを聞いた'),
      check('aed', '近くのAEDを確かめ、取りに行かせた'),
      REPORT,
      CHECK_THEN_COMPRESS,
      ...DURING_CPR,
    ],
  },
];

export function scenarioOf(key: string): GuidanceScenario | undefined {
  return SCENARIOS.find((scenario) => scenario.key === key);
}

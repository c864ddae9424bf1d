import { choiceOf } from '@/lib/files/values/keyword';

const listed = (words: string) => words.split(/,\s*/);

export const parseStatus = choiceOf({
  answered: listed(
    'answer, completed, connected, ok, success, yes, 200, odebrane, odebrano, zrealizowane, połączono, tak',
  ),
  unanswered: listed(`no answer, not answered, busy, failed, missed, cancel, cancelled, canceled, congestion, abandoned,
    voicemail, no, nieodebrane, brak odpowiedzi, zajęte, zajęty, nieudane, anulowane, nie`),
});

/** A message that left is charged whether or not it arrived. */
export const parseMessageStatus = choiceOf({
  sent: listed(`delivered, delivrd, undelivered, undeliv, accepted, ok, success, unknown, wysłana, wysłano, wysłane, wysłany,
    dostarczona, dostarczono, dostarczone, dostarczony, doręczona, doręczono, niedostarczona, niedostarczono, niedoręczona`),
  unsent:
    listed(`failed, rejected, rejectd, discarded, expired, error, cancelled, canceled, queued, queue, pending, scheduled,
    received, błąd, odrzucona, odrzucono, niewysłana, niewysłano, anulowana, przedawniona, w kolejce, odebrana`),
});

export const parseDirection = choiceOf({
  outbound: listed('out, outgoing, mt, wychodzące, wychodząca, wychodzący, wych, wy'),
  inbound: listed('in, incoming, mo, przychodzące, przychodząca, przychodzący, przych, we'),
  internal: listed('local, wewnętrzne, wewnętrzna, wewnętrzny, wewn'),
});

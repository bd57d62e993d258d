import type { DataCommands } from '../../protocol/data';
import { describeValue } from '../../protocol/describe';
import type { Json } from '../../protocol/matcher';
import { quote } from '../../protocol/text';
import type { Handlers } from '../handlers';
import { doubtOf } from '../matching/answer';
import { judgeValue } from '../matching/values';
import { Miss } from '../miss';
import { atRow, inspect } from './commands';
import { adapterOf, exported, readerOf } from './data';

export const dataCommands: Handlers<DataCommands> = {
  listData: ({ loadsAll, ...target }, context) =>
    inspect(target, context, { restsOnAbsence: true }, async (rows) => {
      const source = adapterOf(rows);
      if (loadsAll) await rows.size();
      const { data } = source;
      const read = readerOf(data);
      return exported(Array.from({ length: data.length }, (_, position) => read(position))) as Json[];
    }),

  rowData: ({ query, expected }, context) =>
    atRow(query, context, (rows, position) => {
      const datum = adapterOf(rows).data[position];
      if (!expected) return exported(datum);
      const answer = judgeValue(expected, datum);
      if (answer === true) return null;
      const doubt = doubtOf(answer);
      throw new Miss('ASSERTION_FAILED', `The data of row ${position} does not match.`, () => ({
        expected: describeValue(expected),
        actual: quote(datum, 300),
        details: doubt && [`The matcher cannot say: ${doubt.why()}.`],
      }));
    }),
};

import * as devalue from 'devalue';
import { jsonSave } from 'menu-machines';

export const richFormat = jsonSave({
  codec: {
    encode: (data) => devalue.stringify(data),
    decode: (text) => devalue.parse(String(text)),
  },
});

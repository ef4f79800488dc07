import { NtMessages } from 'ngx-nametag';

export const SUMMARY_ENGLISH: NtMessages = {
  summaryTitle: 'There is a problem',
};

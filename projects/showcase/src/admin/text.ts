import { computed, inject, type Signal } from '@angular/core';
import { Language } from '../text/language';

const en = {
  title: 'Plot register',
  lead: 'The same controls, laid out for the office. Changes last until you leave the page.',

  filters: 'Filters',
  search: 'Search',
  site: 'Site',
  allSites: 'All sites',
  gateKey: 'Gate key',
  keyFilters: ['Any', 'Held', 'None'],
  rentRange: 'Rent',
  clearFilters: 'Clear filters',

  tenancies: 'Tenancies',
  shown: (count: number, total: number): string => `Showing ${count} of ${total}`,
  plot: 'Plot',
  holder: 'Holder',
  rent: 'Yearly rent',
  paidUntil: 'Paid until',
  actions: 'Actions',
  open: 'Open',
  noMatch: 'No tenancy matches these filters.',

  record: (plot: string): string => `Plot ${plot}`,
  email: 'Email address',
  start: 'Start date',
  aboutRent: 'About the rent',
  rentHelp: 'It includes water, and falls due each April.',
  crops: 'Crops',
  cropNames: ['Beans', 'Potatoes', 'Rhubarb', 'Squash', 'Tomatoes'],
  cultivated: 'Area cultivated',
  marker: 'Colour on the map',
  hasKey: 'Holds a gate key',
  save: 'Save',
  saved: 'Saved',
  undo: 'Undo changes',

  payment: 'Record a payment',
  years: 'Years paid for',
  paidFrom: 'Covers from',
  confirm: 'Record',
  cancel: 'Cancel',
};

type AdminText = typeof en;

const de: AdminText = {
  title: 'Parzellenverzeichnis',
  lead: 'Dieselben Felder, fürs Büro angeordnet. Änderungen gelten, bis Sie die Seite verlassen.',

  filters: 'Filter',
  search: 'Suche',
  site: 'Anlage',
  allSites: 'Alle Anlagen',
  gateKey: 'Torschlüssel',
  keyFilters: ['Egal', 'Ja', 'Nein'],
  rentRange: 'Pacht',
  clearFilters: 'Filter leeren',

  tenancies: 'Pachtverträge',
  shown: (count, total) => `${count} von ${total} angezeigt`,
  plot: 'Parzelle',
  holder: 'Name',
  rent: 'Jahrespacht',
  paidUntil: 'Bezahlt bis',
  actions: 'Aktionen',
  open: 'Öffnen',
  noMatch: 'Kein Pachtvertrag passt zu diesen Filtern.',

  record: (plot) => `Parzelle ${plot}`,
  email: 'E-Mail-Adresse',
  start: 'Beginn',
  aboutRent: 'Über die Pacht',
  rentHelp: 'Sie enthält das Wasser und ist jeden April fällig.',
  crops: 'Anbau',
  cropNames: ['Bohnen', 'Kartoffeln', 'Rhabarber', 'Kürbis', 'Tomaten'],
  cultivated: 'Bestellte Fläche',
  marker: 'Farbe auf der Karte',
  hasKey: 'Hat einen Torschlüssel',
  save: 'Speichern',
  saved: 'Gespeichert',
  undo: 'Änderungen verwerfen',

  payment: 'Zahlung erfassen',
  years: 'Bezahlte Jahre',
  paidFrom: 'Gilt ab',
  confirm: 'Erfassen',
  cancel: 'Abbrechen',
};

const ar: AdminText = {
  title: 'سجل القطع',
  lead: 'الحقول نفسها بتنسيق يناسب المكتب. تبقى التغييرات حتى تغادر الصفحة.',

  filters: 'عوامل التصفية',
  search: 'بحث',
  site: 'الموقع',
  allSites: 'كل المواقع',
  gateKey: 'مفتاح البوابة',
  keyFilters: ['الكل', 'نعم', 'لا'],
  rentRange: 'الإيجار',
  clearFilters: 'مسح التصفية',

  tenancies: 'عقود الإيجار',
  shown: (count, total) => `المعروض ${count} من ${total}`,
  plot: 'القطعة',
  holder: 'المستأجر',
  rent: 'الإيجار السنوي',
  paidUntil: 'مدفوع حتى',
  actions: 'الإجراءات',
  open: 'فتح',
  noMatch: 'لا يوجد عقد يطابق هذه التصفية.',

  record: (plot) => `القطعة ${plot}`,
  email: 'البريد الإلكتروني',
  start: 'تاريخ البدء',
  aboutRent: 'عن الإيجار',
  rentHelp: 'يشمل الماء، ويُستحق في أبريل من كل عام.',
  crops: 'المحاصيل',
  cropNames: ['فاصولياء', 'بطاطس', 'راوند', 'قرع', 'طماطم'],
  cultivated: 'المساحة المزروعة',
  marker: 'اللون على الخريطة',
  hasKey: 'لديه مفتاح البوابة',
  save: 'حفظ',
  saved: 'تم الحفظ',
  undo: 'تراجع عن التغييرات',

  payment: 'تسجيل دفعة',
  years: 'السنوات المدفوعة',
  paidFrom: 'تسري من',
  confirm: 'تسجيل',
  cancel: 'إلغاء',
};

/** The admin screen's words, which load with it, and the locale of its numbers and dates. */
export function injectAdminText(): Signal<AdminText & { locale: string }> {
  const { code, text } = inject(Language);
  return computed(() => ({ ...{ en, de, ar }[code()], locale: text().locale }));
}

export { decodeHTMLStrict as expandEntities } from 'entities/decode';

const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/PdfPages-6OiX5CS7.js","assets/dist-CHseNGAH.js","assets/DashboardPage-C06Dd1Bx.js","assets/CopyField-DndwyXQC.js","assets/QuorumBar-FdzfW2At.js","assets/DocumentsPage-DW4AAC8y.js","assets/DocumentDialogs-D72rFXq3.js","assets/DocumentPage-df3HlLAJ.js","assets/levels-BGcV8tpq.js","assets/AdminPage-C38Mq92Q.js"])))=>i.map(i=>d[i]);
import{T as e,_ as t,a as n,b as r,c as i,d as a,f as o,g as s,h as c,i as l,m as u,n as d,o as f,p,r as m,s as h,u as g,v as _,x as ee,y as te}from"./dist-CHseNGAH.js";var v=e(r(),1),ne=v.createContext(!1),re=()=>v.useContext(ne);ne.Provider;var y=te(),ie=v.createContext(void 0),ae=e=>{let t=v.useContext(ie);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},oe=({client:e,children:t})=>(v.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),y.jsx(ie.Provider,{value:e,children:t})),se=v.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),ce=()=>v.useContext(se),le=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},ue=new class extends le{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},de={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},b=new class{#e=de;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},fe=typeof window>`u`||`Deno`in globalThis;function x(){}function pe(e,t){return typeof e==`function`?e(t):e}function me(e){return typeof e==`number`&&e>=0&&e!==1/0}function he(e,t){return Math.max(e+(t||0)-Date.now(),0)}function S(e,t){return typeof e==`function`?e(t):e}function ge(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==et(o,t.options))return!1}else if(!C(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function _e(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(tt(t.options.mutationKey)!==tt(a))return!1}else if(!C(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function et(e,t){return(t?.queryKeyHashFn||tt)(e)}function tt(e){return JSON.stringify(e,(e,t)=>ot(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function C(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!C(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!C(e[r],t[r]))return!1;return!0}return!1}var nt=Object.prototype.hasOwnProperty;function rt(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=at(e)&&at(t);if(!r&&!(ot(e)&&ot(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:nt.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=rt(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function it(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!nt.call(t,n)||e[n]!==t[n])return!1;return!0}function at(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function ot(e){if(!st(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!st(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function st(e){return Object.prototype.toString.call(e)===`[object Object]`}function ct(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:rt(e,t)}function lt(e){return e}function ut(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var dt=Symbol();function ft(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===dt?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function pt(e,t){return typeof e==`function`?e(...t):!!e}var mt=Symbol();function ht(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[mt]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var gt=()=>fe,_t=()=>gt();function en(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{ht(e,()=>t.signal,()=>n=!0,l[mt])},d=ft(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:ut(e.pages,o,s,i),pageParams:ut(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?nn:tn,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:tn(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function tn(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function nn(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function rn(e,t){return t?tn(e,t)!=null:!1}function an(e,t){return!t||!e.getPreviousPageParam?!1:nn(e,t)!=null}var on=function(e){setTimeout(e,0)},w=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=on,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),sn=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),me(this.gcTime)&&(this.#e=b.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(_t()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(b.clearTimeout(this.#e),this.#e=void 0)}},cn=new class extends le{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function ln(e){return Math.min(1e3*2**e,3e4)}function un(e){return(e??`online`)!==`online`||cn.isOnline()}var dn=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function fn(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(x);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new dn(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>ue.isFocused()&&(e.networkMode===`always`||cn.isOnline())&&e.canRun(),p=()=>un(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(_t()?0:3),a=e.retryDelay??ln,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{b.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var pn=class extends sn{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=gn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=gn(this.options);e.data!==void 0&&(this.setState(hn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=ct(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(x).catch(x):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>S(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===dt||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>S(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!he(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[mt]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=ft(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?en(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=fn({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof dn&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof dn){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...mn(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...hn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),w.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function mn(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:un(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function hn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function gn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var _n=class extends le{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),er(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return tr(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return tr(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof S(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!it(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&nr(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||S(this.options.enabled,this.#t)!==S(t.enabled,this.#t)||S(this.options.staleTime,this.#t)!==S(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||S(this.options.enabled,this.#t)!==S(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return it(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(x)),t}#h(e){return!_t()&&S(this.options.enabled,this.#t)!==!1&&me(e)}#g(){this.#b();let e=S(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=he(this.#r.dataUpdatedAt,e)+1;this.#u=b.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return S(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=b.setInterval(()=>{(this.options.refetchIntervalInBackground||ue.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(b.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(b.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&er(e,t),o=i&&nr(e,n,t,r);(a||o)&&(c={...c,...mn(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=ct(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=ct(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,ee=g&&h,te=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:ee,isLoading:ee,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!te,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&te,isStale:rr(e,t),refetch:this.refetch,isEnabled:S(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),it(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();w.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function er(e,t){return function(e,t){return S(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||S(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&tr(e,t,t.refetchOnMount)}function tr(e,t,n){if(S(t.enabled,e)!==!1&&S(t.staleTime,e)!==`static`){let r=S(n,e);return r===`always`||r!==!1&&rr(e,t)}return!1}function nr(e,t,n,r){return(e!==t||S(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&rr(e,n)}function rr(e,t){return S(t.enabled,e)!==!1&&e.isStaleByTime(S(t.staleTime,e))}var ir=class extends _n{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:rn(t,n.data),hasPreviousPage:an(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},ar=class extends sn{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||or(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=fn({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),w.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function or(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var sr=class extends le{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new ar({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=cr(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=cr(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=cr(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=cr(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){w.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>_e(t,e))}findAll(e={}){return this.getAll().filter(t=>_e(e,t))}notify(e){w.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return w.batch(()=>Promise.all(e.map(e=>e.continue().catch(x))))}};function cr(e){return e.options.scope?.id}var lr=class extends le{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??et(r,t),a=this.get(i);return a||(a=new pn({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){w.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>ge(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>ge(e,t)):t}notify(e){w.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){w.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){w.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},ur=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new lr,this.#t=e.mutationCache||new sr,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=ue.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=cn.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(S(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=pe(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return w.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;w.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return w.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=w.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(x).catch(x)}invalidateQueries(e,t={}){return w.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=w.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(x)),r?Promise.resolve():t}));return Promise.all(r).then(x)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(S(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(S(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(x).catch(x)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(x).catch(x)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return cn.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(tt(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{C(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(tt(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{C(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=et(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===dt&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},dr=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?pt(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},fr=e=>{v.useEffect(()=>{e.clearReset()},[e])},pr=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||pt(n,[e.error,r])),mr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},hr=(e,t)=>e?.suspense&&t.isPending,gr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function _r(e,t,n){let r=re(),i=ce(),a=ae(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,mr(o),dr(o,i,s),fr(i);let[l]=v.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);v.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(v.useSyncExternalStore(v.useCallback(e=>{let t=d?l.subscribe(w.batchCalls(e)):x;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),hr(o,u))throw gr(o,l,i);if(pr({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function ei(e,t){return _r(e,_n,t)}var ti=t();async function T(e,t,r=n.get()?.token){let i=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...r&&{Authorization:`Bearer ${r}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new p(`OFFLINE`)})).json().catch(()=>({}));if(i.errors?.[0]){let e=p.from(i.errors[0]),t=!!r&&r===n.get()?.token;throw e.code===`UNAUTHENTICATED`&&t&&l(`expired`),e}if(!i.data)throw new p(`UNAVAILABLE`);return i.data}function ni(e){let{pathname:t,search:n}=new URL(e,location.href);return location.origin+t+n}var ri=new ur({defaultOptions:{queries:{networkMode:`always`,retry:(e,t)=>e<2&&c(t,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),E=()=>ri.invalidateQueries();async function D(e,t){let n=await T(e,t);return await E(),n}function O(e,t,{enabled:n,keepPrevious:r}={}){return ei({queryKey:[e.toString(),t],queryFn:()=>T(e,t),enabled:n,placeholderData:r?lt:void 0})}function ii(e,t,n){return function(e,t){return _r(e,ir,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await T(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:lt})}var ai=`countersign.language`,oi={},k=a(`en`);async function si(e){oi=e===`es`?(await m(async()=>{let{default:e}=await import(`./spanish-DEoDLKzz.js`);return{default:e}},[])).default:{},document.documentElement.lang=e,k.set(e)}function ci(e){return localStorage.setItem(ai,e),si(e)}function A(e,t={}){return(oi[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(k.get())??e)}function li(e,t,n){return A(e===1?t:n,{count:e})}var ui=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function di(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:ui(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var fi=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},pi=e=>{let t=fi(e);return t.charAt(0).toUpperCase()+t.slice(1)},mi=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},j={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function hi(e){return e!=null}function gi(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??j.width,a=e.size??e.height??j.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?mi(...c):mi(`lucide`,...s,...c),u=t.strokeWidth??j[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??j.width)/Number(t.size??t.width??j.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(j).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&hi(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&hi(t.width)&&{[r(`width`)]:t.width},...`height`in t&&hi(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function _i(e,t={}){return gi(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var ea=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},ta=v.createContext({}),na=()=>v.useContext(ta),ra=v.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},f)=>{let{size:p=24,strokeWidth:m=2,absoluteStrokeWidth:h=!1,nonScalingStroke:g=!1,color:_=`currentColor`,className:ee=``}=na()??{},te=ea(d),[ne,re,y=[]]=_i(u,{color:e??_,width:n??t??p,height:r??t??p,strokeWidth:i??m,absoluteStrokeWidth:a??h,nonScalingStroke:o??g,className:mi(ee,s),hasA11yProp:te,attributes:d});return v.createElement(ne,{ref:f,...re},[...y.map(([e,t])=>v.createElement(e,t)),...Array.isArray(c)?c:[c]])});function M(e,t=[],n=[]){let r=typeof e==`string`?di(e,t,n):e,i=v.forwardRef(({className:e,...t},n)=>v.createElement(ra,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=pi(r.name)),i}var ia={name:`archive`,size:24,node:[[`rect`,{width:`20`,height:`5`,x:`2`,y:`3`,rx:`1`,key:`1wp1u1`}],[`path`,{d:`M4 8v11a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2V8`,key:`1s80jp`}],[`path`,{d:`M10 12h4`,key:`a56b0p`}]]};ia.node;var aa=M(ia),oa={name:`arrow-down`,size:24,node:[[`path`,{d:`M12 5v14`,key:`s699le`}],[`path`,{d:`m19 12-7 7-7-7`,key:`1idqje`}]]};oa.node;var sa=M(oa),ca={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};ca.node;var la=M(ca),ua={name:`braces`,size:24,node:[[`path`,{d:`M8 3H7a2 2 0 0 0-2 2v5a2 2 0 0 1-2 2 2 2 0 0 1 2 2v5c0 1.1.9 2 2 2h1`,key:`ezmyqa`}],[`path`,{d:`M16 21h1a2 2 0 0 0 2-2v-5c0-1.1.9-2 2-2a2 2 0 0 1-2-2V5a2 2 0 0 0-2-2h-1`,key:`e1hn23`}]],aliases:[`curly-braces`]};ua.node;var da=M(ua),fa={name:`building-complex`,size:24,node:[[`path`,{d:`M10 12h4`,key:`a56b0p`}],[`path`,{d:`M10 8h4`,key:`1sr2af`}],[`path`,{d:`M14 21v-3a2 2 0 0 0-4 0v3`,key:`1rgiei`}],[`path`,{d:`M6 10H4a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2V9a2 2 0 0 0-2-2h-2`,key:`secmi2`}],[`path`,{d:`M6 21V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2v16`,key:`16ra0t`}]],aliases:[`building-2`]};fa.node;var pa=M(fa),ma={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};ma.node;var ha=M(ma),ga={name:`camera`,size:24,node:[[`path`,{d:`M13.997 4a2 2 0 0 1 1.76 1.05l.486.9A2 2 0 0 0 18.003 7H20a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2h1.997a2 2 0 0 0 1.759-1.048l.489-.904A2 2 0 0 1 10.004 4z`,key:`18u6gg`}],[`circle`,{cx:`12`,cy:`13`,r:`3`,key:`1vg3eu`}]]};ga.node;var _a=M(ga),eo={name:`check-check`,size:24,node:[[`path`,{d:`M18 6 7 17l-5-5`,key:`116fxf`}],[`path`,{d:`m22 10-7.5 7.5L13 16`,key:`ke71qq`}]]};eo.node;var to=M(eo),no={name:`chevron-left`,size:24,node:[[`path`,{d:`m15 18-6-6 6-6`,key:`1wnfg3`}]]};no.node;var ro=M(no),io={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};io.node;var ao=M(io),oo={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};oo.node;var so=M(oo),co={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};co.node;var lo=M(co),uo={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};uo.node;var fo=M(uo),po={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};po.node;var mo=M(po),ho={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};ho.node;var go=M(ho),_o={name:`file-image`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`circle`,{cx:`10`,cy:`12`,r:`2`,key:`737tya`}],[`path`,{d:`m20 17-1.296-1.296a2.41 2.41 0 0 0-3.408 0L9 22`,key:`wt3hpn`}]]};_o.node;var es=M(_o),ts={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};ts.node;var ns=M(ts),rs={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};rs.node;var is=M(rs),as={name:`file-up`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M12 12v6`,key:`3ahymv`}],[`path`,{d:`m15 15-3-3-3 3`,key:`15xj92`}]]};as.node;var os=M(as),ss={name:`files`,size:24,node:[[`path`,{d:`M15 2h-4a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 2-2V8`,key:`14sh0y`}],[`path`,{d:`M16.706 2.706A2.4 2.4 0 0 0 15 2v5a1 1 0 0 0 1 1h5a2.4 2.4 0 0 0-.706-1.706z`,key:`1970lx`}],[`path`,{d:`M5 7a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 1.732-1`,key:`l4dndm`}]]};ss.node;var cs=M(ss),ls={name:`flag`,size:24,node:[[`path`,{d:`M4 22V4a1 1 0 0 1 .4-.8A6 6 0 0 1 8 2c3 0 5 2 7.333 2q2 0 3.067-.8A1 1 0 0 1 20 4v10a1 1 0 0 1-.4.8A6 6 0 0 1 16 16c-3 0-5-2-8-2a6 6 0 0 0-4 1.528`,key:`1jaruq`}]]};ls.node;var us=M(ls),ds={name:`id-card`,size:24,node:[[`path`,{d:`M13 19a4 4 0 0 0-8 0`,key:`dyctgp`}],[`path`,{d:`M16 10h2`,key:`8sgtl7`}],[`path`,{d:`M16 14h2`,key:`epxaof`}],[`circle`,{cx:`9`,cy:`12`,r:`3`,key:`u3jwor`}],[`rect`,{x:`2`,y:`5`,width:`20`,height:`14`,rx:`2`,key:`qneu4z`}]]};ds.node;var fs=M(ds),ps={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};ps.node;var ms=M(ps),hs={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};hs.node;var gs=M(hs),_s={name:`layout-dashboard`,size:24,node:[[`rect`,{width:`7`,height:`9`,x:`3`,y:`3`,rx:`1`,key:`10lvy0`}],[`rect`,{width:`7`,height:`5`,x:`14`,y:`3`,rx:`1`,key:`16une8`}],[`rect`,{width:`7`,height:`9`,x:`14`,y:`12`,rx:`1`,key:`1hutg5`}],[`rect`,{width:`7`,height:`5`,x:`3`,y:`16`,rx:`1`,key:`ldoo1y`}]]};_s.node;var ec=M(_s),tc={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};tc.node;var nc=M(tc),rc={name:`log-out`,size:24,node:[[`path`,{d:`m16 17 5-5-5-5`,key:`1bji2h`}],[`path`,{d:`M21 12H9`,key:`dn1m92`}],[`path`,{d:`M9 21H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h4`,key:`1uf3rs`}]]};rc.node;var ic=M(rc),ac={name:`paperclip`,size:24,node:[[`path`,{d:`m16 6-8.414 8.586a2 2 0 0 0 2.829 2.829l8.414-8.586a4 4 0 1 0-5.657-5.657l-8.379 8.551a6 6 0 1 0 8.485 8.485l8.379-8.551`,key:`1miecu`}]]};ac.node;var oc=M(ac),sc={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};sc.node;var cc=M(sc),lc={name:`plus`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`M12 5v14`,key:`s699le`}]]};lc.node;var uc=M(lc),dc={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};dc.node;var fc=M(dc),pc={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};pc.node;var mc=M(pc),hc={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};hc.node;var gc=M(hc),_c={name:`settings`,size:24,node:[[`path`,{d:`M9.671 4.136a2.34 2.34 0 0 1 4.659 0 2.34 2.34 0 0 0 3.319 1.915 2.34 2.34 0 0 1 2.33 4.033 2.34 2.34 0 0 0 0 3.831 2.34 2.34 0 0 1-2.33 4.033 2.34 2.34 0 0 0-3.319 1.915 2.34 2.34 0 0 1-4.659 0 2.34 2.34 0 0 0-3.32-1.915 2.34 2.34 0 0 1-2.33-4.033 2.34 2.34 0 0 0 0-3.831A2.34 2.34 0 0 1 6.35 6.051a2.34 2.34 0 0 0 3.319-1.915`,key:`1i5ecw`}],[`circle`,{cx:`12`,cy:`12`,r:`3`,key:`1v7zrd`}]]};_c.node;var el=M(_c),tl={name:`shield-off`,size:24,node:[[`path`,{d:`m2 2 20 20`,key:`1ooewy`}],[`path`,{d:`M5 5a1 1 0 0 0-1 1v7c0 5 3.5 7.5 7.67 8.94a1 1 0 0 0 .67.01c2.35-.82 4.48-1.97 5.9-3.71`,key:`1jlk70`}],[`path`,{d:`M9.309 3.652A12.3 12.3 0 0 0 11.24 2.28a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1v7a10 10 0 0 1-.08 1.264`,key:`1nm52a`}]]};tl.node;var nl=M(tl),rl={name:`shield`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}]]};rl.node;var il=M(rl),al={name:`trash`,size:24,node:[[`path`,{d:`M10 11v6`,key:`nco0om`}],[`path`,{d:`M14 11v6`,key:`outv1u`}],[`path`,{d:`M19 6v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V6`,key:`miytrc`}],[`path`,{d:`M3 6h18`,key:`d0wm0j`}],[`path`,{d:`M8 6V4a2 2 0 0 1 2-2h4a2 2 0 0 1 2 2v2`,key:`e791ji`}]],aliases:[`trash-2`]};al.node;var ol=M(al),sl={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};sl.node;var cl=M(sl),ll={name:`user`,size:24,node:[[`path`,{d:`M19 21v-2a4 4 0 0 0-4-4H9a4 4 0 0 0-4 4v2`,key:`975kel`}],[`circle`,{cx:`12`,cy:`7`,r:`4`,key:`17ys0d`}]]};ll.node;var ul=M(ll),dl={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};dl.node;var fl=M(dl),pl={name:`wifi-off`,size:24,node:[[`path`,{d:`M12 20h.01`,key:`zekei9`}],[`path`,{d:`M8.5 16.429a5 5 0 0 1 7 0`,key:`1bycff`}],[`path`,{d:`M5 12.859a10 10 0 0 1 5.17-2.69`,key:`1dl1wf`}],[`path`,{d:`M19 12.859a10 10 0 0 0-2.007-1.523`,key:`4k23kn`}],[`path`,{d:`M2 8.82a15 15 0 0 1 4.177-2.643`,key:`1grhjp`}],[`path`,{d:`M22 8.82a15 15 0 0 0-11.288-3.764`,key:`z3jwby`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};pl.node;var ml=M(pl),hl={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};hl.node;var gl=M(hl),_l={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};_l.node;var eu=M(_l),tu={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};tu.node;var nu=M(tu),ru=ee((e=>{var t=r(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},i=t.useState,a=t.useEffect,o=t.useLayoutEffect,s=t.useDebugValue;function c(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var l=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),r=i({inst:{value:n,getSnapshot:t}}),l=r[0].inst,u=r[1];return o(function(){l.value=n,l.getSnapshot=t,c(l)&&u({inst:l})},[e,n,t]),a(function(){return c(l)&&u({inst:l}),e(function(){c(l)&&u({inst:l})})},[e]),s(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?l:t.useSyncExternalStore})),iu=ee(((e,t)=>{t.exports=ru()}))(),au=v.useInsertionEffect,ou=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?v.useLayoutEffect:v.useEffect,su=au||ou,cu=e=>{let t=v.useRef([e,(...e)=>t[0](...e)]).current;return su(()=>{t[0]=e}),t[1]},lu=[`popstate`,`pushState`,`replaceState`,`hashchange`],uu=[],du=()=>uu.forEach(e=>e()),fu=e=>(uu.push(e)===1&&lu.forEach(e=>addEventListener(e,du)),()=>{(uu=uu.filter(t=>t!==e)).length||lu.forEach(e=>removeEventListener(e,du))}),pu=(e,t)=>(0,iu.useSyncExternalStore)(fu,e,t),mu=()=>location.search,hu=({ssrSearch:e}={})=>pu(mu,e==null?mu:()=>e),gu=()=>location.pathname,_u=({ssrPath:e}={})=>pu(gu,e==null?gu:()=>e),N=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),ed=e=>[_u(e),N],td=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[td]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,td,{value:!0})}var nd=(e=``)=>e===`/`?``:e,rd=(e,t)=>e[0]===`~`?e.slice(1):nd(t)+e,id=(e,t)=>(e=ad(nd(e)),t=ad(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),ad=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},od=e=>ad(e[0]===`?`?e.slice(1):e),sd={hook:ed,searchHook:hu,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},cd=(0,v.createContext)(sd),P=()=>(0,v.useContext)(cd),ld={},ud=(0,v.createContext)(ld),dd=()=>(0,v.useContext)(ud),fd=(e,t=e.base)=>id(t,e.hook(e)[0]),pd=e=>{let[t,n]=e.hook(e);return[id(e.base,t),cu((t,r)=>e.aroundNav(n,rd(t,e.base),r))]},md=()=>pd(P()),hd=()=>{let e=P();return od(e.searchHook(e))},gd=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},_d=({children:e,...t})=>{let n=P(),r=t.hook?sd:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,v.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,v.createElement)(cd.Provider,{value:i},e)},ef=({children:e,component:t},n)=>t?(0,v.createElement)(t,{params:n}):typeof e==`function`?e(n):e,tf=e=>{let t=(0,v.useRef)(ld),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n};function nf(){let[e,t]=md(),n=hd(),r=(0,v.useMemo)(()=>new URLSearchParams(n),[n]),i=r;return[r,cu((n,r)=>{i=new URLSearchParams(typeof n==`function`?n(i):n);let a=i.toString();t(e+(a?`?`+a:``),r)})]}var F=({path:e,nest:t,match:n,...r})=>{let i=P(),a=fd(i),[o,s,c]=n??gd(i.parser,e,a,t),l=tf({...dd(),...s});if(!o)return null;let u=ef(r,l);return(0,v.createElement)(ud.Provider,{value:l},c?(0,v.createElement)(_d,{base:c},u):u)},I=(0,v.forwardRef)((e,t)=>{let n=P(),[r,i]=pd(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=cu(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,v.isValidElement)(l)?(0,v.cloneElement)(l,m):(0,v.createElement)(`a`,m,l)}),rf=(e,t=[])=>{if(Array.isArray(e))for(let n of e)rf(n&&n.type===v.Fragment?n.props.children:n,t);else t.push(e);return t},af=({children:e,location:t})=>{let n=P(),r=fd(n);for(let i of rf(e)){let e=0;if((0,v.isValidElement)(i)&&(e=gd(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,v.cloneElement)(i,{match:e})}return null},of=e=>{let{to:t,href:n=t}=e,r=P(),[,i]=pd(r),a=cu(()=>i(t||n,e)),{ssrContext:o}=r;return ou(()=>{a()},[]),o&&(o.redirectTo=t),null},L=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new L(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
    `,{fragmentName:`Person`}),new L(`
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
    `,{fragmentName:`ListedUnit`}),new L(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new L(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `,{fragmentName:`RosterResult`}),new L(`
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}
    `,{fragmentName:`ListedToken`}),new L(`
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedWebhook`}),new L(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new L(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`ThumbnailFile`}),new L(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
    `,{fragmentName:`Progress`}),new L(`
    fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
    `,{fragmentName:`Request`}),new L(`
    fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
    `,{fragmentName:`SignerNames`}),new L(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningCard`}),new L(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedVersion`}),new L(`
    fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedDocument`}),new L(`
    fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`StoredFile`}),new L(`
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Version`}),new L(`
    fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  owner {
    name
  }
  keptUntil
  consent {
    givenAt
    wording
    matchesWording
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`FullDocument`}),new L(`
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Attachment`}),new L(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new L(`
    fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`,{fragmentName:`TypeRules`}),new L(`
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}
    `,{fragmentName:`Grant`}),new L(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new L(`
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}
    `,{fragmentName:`SignatureOrigin`}),new L(`
    fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}`,{fragmentName:`OwnSignature`}),new L(`
    fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
    `,{fragmentName:`SignerChange`}),new L(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    changes {
      ...SignerChange
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}
fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}`,{fragmentName:`VersionToSign`}),new L(`
    fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    changes {
      ...SignerChange
    }
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}`,{fragmentName:`SigningVersion`}),new L(`
    fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  type
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}`,{fragmentName:`ListedSignature`});var sf=new L(`
    query People($search: String, $role: String, $after: String) {
  users(search: $search, role: $role, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),cf=new L(`
    query SharedAddresses {
  sharedAddresses {
    email
    users {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}`),lf=new L(`
    query Units($search: String, $after: String) {
  units(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedUnit
    }
  }
}
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),uf=new L(`
    query UnitMembers($unitId: ID!, $after: String) {
  users(unitId: $unitId, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),df=new L(`
    query UserLevels($id: ID!) {
  node(id: $id) {
    ... on User {
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),ff=new L(`
    query Matrix {
  resources {
    key
    label
  }
  roles {
    key
    name
    rank
    defaults {
      ...Level
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),pf=new L(`
    query PeopleLevels($search: String, $after: String) {
  users(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      name
      isActive
      role {
        name
      }
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),mf=new L(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    warnings
  }
}
    `),hf=new L(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    warnings
  }
}
    `),gf=new L(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),_f=new L(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),ep=new L(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation) {
  setUnitMembership(unitId: $unitId, userId: $userId, relation: $relation) {
    unit {
      id
    }
  }
}
    `),tp=new L(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),np=new L(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),rp=new L(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),ip=new L(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),ap=new L(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`),op=new L(`
    query Tokens($userId: ID) {
  accessTokens(userId: $userId) {
    ...ListedToken
  }
}
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}`),sp=new L(`
    query IssuedCredentials($id: ID!) {
  node(id: $id) {
    ... on User {
      name
    }
  }
  issuedCredentials(userId: $id) {
    tokens {
      ...ListedToken
      user {
        name
      }
    }
    webhooks {
      ...ListedWebhook
    }
  }
}
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}
fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}`),cp=new L(`
    query Settings {
  organization {
    name
    timeZone
    allowSelfSignUp
    verifierKey
    evidenceLimits {
      ...Limits
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`),lp=new L(`
    query Holds($after: String) {
  events(filter: {types: ["legal_hold.placed"]}, first: 100, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      document {
        ...ListedDocument
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),up=new L(`
    query Webhooks {
  webhooks {
    ...ListedWebhook
  }
}
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}`),dp=new L(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      recipient
      eventType
      state
      attempts
      lastError
      createdAt
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),fp=new L(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),pp=new L(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),mp=new L(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),hp=new L(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),gp=new L(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),_p=new L(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),em=new L(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),tm=new L(`
    query EventCursor {
  eventCursor
}
    `),nm=new L(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),rm=new L(`
    subscription ProgressChanged($versionId: ID!) {
  signingProgress(versionId: $versionId) {
    ...Progress
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}`),im=new L(`
    query Events($filter: EventFilter, $after: String) {
  events(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      type
      occurredAt
      versionId
      documentId
      data
      actor {
        name
      }
      tokenIssuedBy {
        name
      }
      document {
        title
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),am=new L(`
    query EventTypes {
  eventTypes
}
    `),om=new L(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),sm=new L(`
    query Signings {
  collecting: documents(filter: {signingStatus: PENDING_SIGNING}, first: 8) {
    nodes {
      ...SigningCard
    }
  }
  completed: documents(filter: {signingStatus: SIGNED}, first: 4) {
    nodes {
      ...SigningCard
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`),cm=new L(`
    query Expiring($by: Date!) {
  documents(filter: {expiresBy: $by}, first: 100) {
    nodes {
      id
      title
      subject {
        name
      }
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),lm=new L(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),um=new L(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  owner {
    name
  }
  keptUntil
  consent {
    givenAt
    wording
    matchesWording
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),dm=new L(`
    query Versions($id: ID!, $after: String) {
  document(id: $id) {
    versions(after: $after) {
      pageInfo {
        ...Page
      }
      nodes {
        ...Version
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),fm=new L(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),pm=new L(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),mm=new L(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    deletedId
  }
}
    `),hm=new L(`
    mutation TransferDocument($id: ID!, $userId: ID!) {
  transferDocument(id: $id, userId: $userId) {
    document {
      viewerCan
    }
  }
}
    `),gm=new L(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),_m=new L(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),eh=new L(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),th=new L(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),nh=new L(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),rh=new L(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),ih=new L(`
    query Evidence($versionId: ID!, $includeDeleted: Boolean!) {
  version(id: $versionId) {
    attachments(includeDeleted: $includeDeleted) {
      ...Attachment
    }
  }
}
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),ah=new L(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),oh=new L(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),sh=new L(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),ch=new L(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),lh=new L(`
    query Rules {
  organization {
    evidenceLimits {
      ...Limits
    }
    documentTypeRules {
      ...TypeRules
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}`),uh=new L(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),dh=new L(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),fh=new L(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
  }
}
    `),ph=new L(`
    query OwnDocuments($subjectId: ID!, $after: String) {
  documents(filter: {subjectId: $subjectId}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      title
      type
      status
      erasesOn
      isOnLegalHold
      viewerCan
      registeredAt
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        createdAt
        expiresOn
        file {
          ...StoredFile
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),mh=new L(`
    query OwnExpiring($subjectId: ID!, $by: Date!) {
  documents(filter: {subjectId: $subjectId, expiresBy: $by}, first: 10) {
    nodes {
      id
      title
      type
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),hh=new L(`
    query UnitsOfUser($id: ID!) {
  node(id: $id) {
    ... on User {
      memberships {
        relation
        unit {
          id
          name
        }
      }
    }
  }
}
    `),gh=new L(`
    query Authentication {
  authentication
}
    `),_h=new L(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),eg=new L(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!) {
  users(search: $search, first: 6) @include(if: $users) {
    nodes {
      id
      name
      email
      isActive
    }
  }
  units(search: $search, first: 4) @include(if: $units) {
    nodes {
      id
      name
    }
  }
}
    `),tg=new L(`
    query Session {
  viewer {
    id
    name
    email
    role {
      key
      name
    }
    memberships {
      relation
      unit {
        id
        name
        endsOn
      }
    }
    permissions {
      level
      resource {
        key
      }
    }
  }
  organization {
    id
    name
    timeZone
    isDemo
    keepSignedYears
  }
  server {
    canSendMail
    hasSigningProvider
  }
}
    `),ng=new L(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),rg=new L(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),ig=new L(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),ag=new L(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),og=new L(`
    mutation ConfirmAddressChange($code: String!) {
  confirmAddressChange(code: $code) {
    email
  }
}
    `),sg=new L(`
    query Grants($id: ID!) {
  document(id: $id) {
    grants {
      ...Grant
    }
  }
}
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}`),cg=new L(`
    query ExplainAccess($documentId: ID!, $userId: ID) {
  view: explainAccess(documentId: $documentId, userId: $userId, action: VIEW) {
    ...Explanation
  }
  download: explainAccess(
    documentId: $documentId
    userId: $userId
    action: DOWNLOAD
  ) {
    ...Explanation
  }
  edit: explainAccess(documentId: $documentId, userId: $userId, action: EDIT) {
    ...Explanation
  }
  manage: explainAccess(documentId: $documentId, userId: $userId, action: MANAGE) {
    ...Explanation
  }
}
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}`),lg=new L(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),ug=new L(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),dg=new L(`
    query PendingSignatures($after: String) {
  pendingSignatures(after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      createdAt
      file {
        ...ThumbnailFile
      }
      document {
        title
      }
      signingRequest {
        deadline
        requestedBy {
          name
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),fg=new L(`
    query OwnSignatures($signerId: ID!, $after: String) {
  signatures(filter: {signerId: $signerId}, first: 10, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...SignatureOrigin
      version {
        id
        number
        createdAt
        file {
          ...ThumbnailFile
        }
        document {
          title
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}`),pg=new L(`
    query OwnSignaturesOnDocument($documentId: ID!, $signerId: ID!) {
  signatures(filter: {documentId: $documentId, signerId: $signerId}, first: 10) {
    nodes {
      ...SignatureOrigin
      version {
        number
      }
    }
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}`),mg=new L(`
    query Signing($id: ID!) {
  version(id: $id) {
    ...VersionToSign
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}
fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    changes {
      ...SignerChange
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}`),hg=new L(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),gg=new L(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),_g=new L(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
    }
  }
}
    `),e_=new L(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),t_=new L(`
    mutation DisputeSignature($signatureId: ID!, $reason: String!) {
  disputeSignature(signatureId: $signatureId, reason: $reason) {
    signature {
      id
    }
  }
}
    `),n_=new L(`
    query SigningState($id: ID!) {
  version(id: $id) {
    ...SigningVersion
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    changes {
      ...SignerChange
    }
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}`),r_=new L(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          step
          state
          isBlocked
          declineReason
          user {
            id
            name
          }
          signature {
            ...ListedSignature
          }
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  type
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),i_=new L(`
    query DeclinedSigners($id: ID!) {
  version(id: $id) {
    signingRequest {
      signers(state: DECLINED, first: 100) {
        nodes {
          user {
            id
          }
        }
      }
    }
  }
}
    `),a_=new L(`
    query VersionSignatures($id: ID!, $after: String) {
  signatures(filter: {versionId: $id}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedSignature
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  viewerCanDispute
}
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  type
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),o_=new L(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),s_=new L(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),c_=new L(`
    query VerifySignature($id: ID!) {
  node(id: $id) {
    ... on Signature {
      verification {
        isValid
        problems
      }
    }
  }
}
    `),l_=new L(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),u_=new L(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),d_=new L(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),f_=new L(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),p_=new L(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),m_=new L(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),h_=5e3,g_=5e3,__=500,e1=1e3,t1=4403,n1=e=>new Promise(t=>setTimeout(t,e)),R=a(`connecting`),r1,i1=!1,a1=d({url:`${location.origin.replace(/^http/,`ws`)}/graphql`,connectionParams:()=>({authorization:`Bearer ${n.get()?.token}`}),keepAlive:1e4,retryAttempts:1/0,shouldRetry:()=>!0,retryWait(e){return n1(Math.min(500*2**e,8e3)*(.5+Math.random()))},on:{connected(e,t,n){i1=!0,R.set(`live`),n&&E()},closed(e){i1=!1,clearTimeout(r1);let{code:t}=e;t!==e1&&R.set(`disconnected`),t===t1&&E()},ping(e){e||(r1=window.setTimeout(()=>a1.terminate(),h_))},pong:()=>clearTimeout(r1)}});window.addEventListener(`offline`,()=>a1.terminate());function o1(e,t,n,r){let i=!1;function a(){i||r()}let o=a1.subscribe({query:e.toString(),variables:t},{next({data:e}){e&&n(e)},error:a,complete:a});return()=>{i=!0,o()}}function s1(e){let t={after:e},n=!1,r=!1,i;async function a(){if(n=!0,!r){for(r=!0;n;)n=!1,await E(),await n1(__);r=!1}}let o=()=>o1(nm,t,({events:e})=>{t.after=e.cursor,a()},()=>{R.set(`disconnected`),i=window.setTimeout(c,g_)}),s=o();function c(){s=o(),i1&&R.set(`live`)}return()=>{clearTimeout(i),R.set(`connecting`),s()}}function c1(e){let{versionId:t}=e,[n,r]=v.useState();return v.useEffect(()=>o1(rm,{versionId:t},e=>r(e.signingProgress),()=>r(void 0)),[t]),n?.versionId===t?n:e}var l1=864e5,u1=1024,d1=2**20,z=()=>navigator.languages.find(e=>e.startsWith(k.get()))??k.get();function B(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(z(),{dateStyle:`medium`,timeZone:t})}var V=e=>new Date(e).toLocaleString(z(),{dateStyle:`medium`,timeStyle:`short`}),f1=e=>e.toLocaleString(z(),{maximumFractionDigits:6}),p1=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(z(),{style:`percent`,maximumFractionDigits:1});function m1(e){let t=e<d1,n=t?`KB`:`MB`,r=t?Math.max(e/u1,.1):e/d1;return`${r.toLocaleString(z(),{maximumFractionDigits:+(r<10)})} ${n}`}var h1=e=>new Intl.RelativeTimeFormat(z(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),g1=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/l1),_1=(e,t)=>new Date(Date.parse(e)+t*l1).toISOString().slice(0,10),e0=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,H=(...e)=>e.filter(Boolean).join(` · `),t0={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},n0={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`},r0={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed`,REVOKED:`Revoked`,EXPIRED:`Expired`},i0={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},a0={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},o0={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},s0={FULL:`Full access`,BROWSE:`Own profile only`},c0=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function l0(e){let t=c0.find(t=>t===e);return t?A(t):e}var u0=e=>Object.entries(e).map(([e,t])=>({value:e,label:A(t)})),d0=v.createContext(null);function U(){let e=v.use(d0);if(!e)throw Error(`useSession needs a signed-in user`);let t=t=>e.viewer.permissions?.find(e=>e.resource.key===t)?.level??`BLOCK`;return{...e,canView:e=>t(e)!==`BLOCK`,canEdit:e=>t(e)===`EDIT`,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}async function f0(){let e=n.get();l(`asked`),e?.tokenId&&await T(ag,{id:e.tokenId},e.token).catch(()=>null)}var p0={neutral:gs,info:gs,success:ao,warning:cl,danger:so};function W({tone:e=`info`,icon:t=p0[e],title:n,action:r,children:i}){return y.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[y.jsx(t,{}),y.jsxs(`div`,{className:`banner-text`,children:[n&&y.jsx(`strong`,{children:n}),i]}),r&&y.jsx(`div`,{className:`actions`,children:r})]})}function G({tone:e=`neutral`,icon:t,children:n}){return y.jsxs(`span`,{className:`badge ${e}`,children:[t&&y.jsx(t,{}),n]})}var m0=3,h0={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`},g0={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`};function _0({status:e}){return e===`UNSIGNED`?null:y.jsx(G,{tone:h0[e],children:A(r0[e])})}function ev({status:e}){return y.jsx(G,{tone:g0[e],children:A(i0[e])})}function tv({expiresOn:e}){let{today:t}=U(),n=e?g1(t,e):1/0;if(n>30)return null;let r=h1(n);return y.jsx(G,{tone:n<0?`danger`:`warning`,icon:ha,children:A(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function nv({deadline:e}){let{today:t}=U();if(!e)return null;let n=g1(t,e),r=B(e);return y.jsx(G,{tone:n<0?`danger`:n<=m0?`warning`:`neutral`,icon:ha,children:A(n<0?`Closed on {date}`:`Sign by {date}`,{date:r})})}var rv={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`};function iv(e){if(e instanceof u)return e.message;if(!(e instanceof p))return A(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?k.get()===`en`?t:`${A(rv[e.code])} (${t})`:A(rv[e.code])}function K({error:e,action:t}){return y.jsx(W,{tone:`danger`,action:t,children:iv(e)})}var av={success:4e3,danger:1e4},ov=a([]),sv=0;function cv(e,t=`success`){sv+=1;let n=sv;ov.set([...ov.get(),{id:n,text:e,tone:t}].slice(-3)),setTimeout(()=>ov.set(ov.get().filter(e=>e.id!==n)),av[t])}function lv(){return y.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:o(ov).map(({id:e,text:t,tone:n})=>y.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?y.jsx(so,{}):y.jsx(ao,{}),t]},e))})}function q({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?nc:t;return y.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&y.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function J({action:e,successMessage:t,...n}){let[r,i]=v.useState(!1);return y.jsx(q,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&cv(t)}catch(e){cv(iv(e),`danger`)}finally{i(!1)}}}})}var uv=e(_(),1),dv=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},fv=v.createContext({isBusy:!1});function Y({onSubmit:e,successMessage:t,children:n}){let[r,i]=v.useState({isBusy:!1}),a=v.useRef(null);return v.useEffect(()=>{a.current?.scrollIntoView({block:`nearest`})},[r.error]),y.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new dv(a)),i({isBusy:!1}),t&&cv(t)}catch(e){let t=e instanceof p?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&y.jsx(`div`,{ref:a,className:`form-error`,children:y.jsx(K,{error:r.error})}),y.jsx(fv,{value:r,children:n})]})}function X(e){return y.jsx(q,{type:`submit`,variant:`primary`,isBusy:v.use(fv).isBusy,...e})}var pv=v.createContext(()=>void 0);function mv({children:e,...t}){let[n,r]=v.useState(!1);return y.jsxs(y.Fragment,{children:[y.jsx(q,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&y.jsx(pv,{value:()=>r(!1),children:e})]})}function hv({title:e,description:t,children:n}){let r=v.use(pv),i=v.useId(),a=v.useRef(null);return v.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),uv.createPortal(y.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:function(e){e.target===a.current&&r()},children:[y.jsxs(`div`,{className:`dialog-title`,children:[y.jsx(`h2`,{id:i,children:e}),t&&y.jsx(`p`,{className:`muted`,children:t})]}),y.jsx(`div`,{className:`stack`,children:n}),y.jsx(`div`,{className:`dialog-close`,children:y.jsx(q,{iconOnly:!0,icon:gl,label:A(`Close`),onClick:r})})]}),document.body)}function gv({submitLabel:e,isDestructive:t,staysOpen:n,onSubmit:r,successMessage:i,children:a,...o}){let s=v.use(pv);return y.jsx(hv,{...o,children:y.jsxs(Y,{successMessage:i,onSubmit:async function(e){await r(e),n||s()},children:[a,y.jsxs(`div`,{className:`dialog-actions`,children:[y.jsx(q,{label:A(`Cancel`),onClick:s}),y.jsx(X,{label:e,variant:t?`danger`:`primary`})]})]})})}function _v({document:e,keptUntil:t,iconOnly:n,onDeleted:r}){let{id:i,title:a,type:o,status:s,isOnLegalHold:c,viewerCan:l}=e;if(c||!l.includes(`MANAGE`))return null;let u=o===`GENERAL`&&s!==`ARCHIVED`&&y.jsx(ey,{id:i});return y.jsx(mv,{icon:ol,iconOnly:n,label:n?A(`Delete {name}`,{name:a}):A(`Delete`),children:t?y.jsx(hv,{title:A(`{name} cannot be deleted yet`,{name:a}),description:A(`Your organization keeps signed documents. Nobody can erase this one before {date}.`,{date:B(t)}),children:u}):y.jsxs(gv,{title:A(`Delete {name}?`,{name:a}),submitLabel:A(`Delete for good`),successMessage:A(`Deleted`),isDestructive:!0,onSubmit:async function(){await T(mm,{id:i}),r?.(),await E()},children:[u,y.jsx(`p`,{children:A(`Deleting erases its files for good. The record of it and its signatures remain.`)})]})})}function ey({id:e}){let t=v.use(pv);return y.jsx(W,{icon:aa,action:y.jsx(J,{variant:`primary`,label:A(`Archive instead`),successMessage:A(`Archived`),action:async function(){await D(pm,{input:{id:e,isArchived:!0}}),t()}}),children:A(`Archiving takes it out of the list, keeps its files, and can be undone.`)})}async function ty(e){let{node:t}=await T(uh,{id:e});return t&&`download`in t?t.download:null}function ny({link:e,...t}){return y.jsx(J,{icon:lo,...t,action:async function(){let{url:t}=s(await e()),n=document.createElement(`a`);n.href=ni(t),n.download=``,n.click()}})}function ry({file:e,iconOnly:t}){if(!e.download)return null;let n=t?A(`Download {name}`,{name:e.name}):A(`Download`);return y.jsx(ny,{label:n,iconOnly:t,link:()=>ty(e.id)})}var iy=6e4;function ay({file:e,uploadedAt:t=``}){return y.jsx(`span`,{className:`thumbnail`,children:e?y.jsx(oy,{file:e,uploadedAt:t},e.id):y.jsx(is,{})})}function oy({file:e,uploadedAt:t}){let n=e.contentType.startsWith(`image/`),r=n||e.contentType===`application/pdf`,i=()=>Date.now()-Date.parse(t)<iy,a=()=>!e.thumbnail&&r&&i(),{data:o}=ei({queryKey:[`thumbnail`,e.id],queryFn:async()=>{let{node:t}=await T(dh,{id:e.id});return t&&`thumbnail`in t?t.thumbnail:null},enabled:a,refetchInterval:({state:e})=>!e.data&&a()?1500:!1}),[s,c]=v.useState(),[l,u]=v.useState(),d=s??(e.thumbnail??o)?.url;return!d||d===l?n?y.jsx(es,{}):y.jsx(is,{}):y.jsx(`img`,{src:ni(d),alt:``,onLoad:()=>c(d),onError:()=>u(d)})}function sy({leading:e,title:t,href:n,detail:r,badges:i,actions:a,children:o}){return y.jsxs(`li`,{className:`row`,children:[e,y.jsxs(`div`,{className:`row-body`,children:[y.jsxs(`div`,{className:`row-text`,children:[n?y.jsx(I,{className:`row-title`,href:n,children:t}):y.jsx(`span`,{className:`row-title`,children:t}),r&&y.jsx(`span`,{className:`hint`,children:r}),o]}),y.jsxs(`div`,{className:`inline`,children:[i,a&&y.jsx(`div`,{className:`actions`,children:a})]})]})]})}function cy({name:e}){let t=(e.match(/(?<=^|\s)\p{L}/gu)??[]).slice(0,2).join(``),n=[...e].reduce((e,t)=>(e*31+(t.codePointAt(0)??0))%360,0);return y.jsx(`span`,{className:`avatar`,"aria-hidden":!0,"data-initials":t,style:{"--hue":n}})}function ly({items:e}){return y.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t])=>y.jsxs(`div`,{children:[y.jsx(`dt`,{children:e}),y.jsx(`dd`,{children:t})]},e))})}function uy({label:e,headings:t,children:n}){return y.jsx(`div`,{className:`table`,role:`group`,"aria-label":e,tabIndex:0,children:y.jsxs(`table`,{children:[y.jsx(`thead`,{children:y.jsx(`tr`,{children:t.map((e,t)=>y.jsx(`th`,{scope:`col`,children:e||y.jsx(`span`,{className:`visually-hidden`,children:A(`Actions`)})},t))})}),y.jsx(`tbody`,{children:n})]})})}function Z(){return y.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":A(`Loading`),children:y.jsx(nc,{className:`spin`})})}function dy({query:e,children:t}){let{data:n,error:r,refetch:i}=e;return n!==void 0&&!c(r,`FORBIDDEN`)?t(n):r?y.jsx(K,{error:r,action:y.jsx(J,{label:A(`Try again`),action:i})}):y.jsx(Z,{})}function fy({query:e,empty:t,children:n}){return y.jsx(dy,{query:e,children:r=>y.jsxs(y.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&y.jsx(`div`,{className:`more`,children:y.jsx(J,{label:A(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function py(e){v.useEffect(()=>{document.title=`${e} · Countersign`},[e])}function Q({title:e,description:t,actions:n,back:r,children:i}){return py(e),y.jsxs(`div`,{className:`page`,children:[y.jsxs(`div`,{children:[r&&y.jsxs(I,{className:`back`,href:r.href,children:[y.jsx(ro,{}),r.label]}),y.jsxs(`div`,{className:`heading`,children:[y.jsxs(`div`,{children:[y.jsx(`h1`,{children:e}),t&&y.jsx(`div`,{className:`inline muted`,children:t})]}),n&&y.jsx(`div`,{className:`actions`,children:n})]})]}),i]})}function my({title:e,description:t,actions:n,isCard:r,children:i}){let a=v.useId();return y.jsxs(`section`,{className:r?`card stack`:`stack`,"aria-labelledby":a,children:[y.jsxs(`div`,{className:`heading`,children:[y.jsxs(`div`,{children:[y.jsx(`h2`,{id:a,children:e}),t&&y.jsx(`div`,{className:`inline muted`,children:t})]}),n&&y.jsx(`div`,{className:`actions`,children:n})]}),i]})}function hy(e){let t=e?.parentElement;t&&(t.scrollLeft=e.offsetLeft-(t.clientWidth-e.clientWidth)/2)}function gy({label:e,tabs:t}){let[n]=md();return y.jsx(`nav`,{className:`tabs`,"aria-label":e,children:t.map(e=>y.jsx(I,{href:e.href,...e.href===n&&{"aria-current":`page`,ref:hy},children:e.label},e.href))})}function $({icon:e,title:t,description:n,actions:r}){return y.jsxs(`div`,{className:`empty`,children:[y.jsx(e,{}),y.jsx(`strong`,{children:t}),n&&y.jsx(`p`,{className:`muted`,children:n}),r]})}function _y(){return y.jsx(Q,{title:A(`Not found`),children:y.jsx($,{icon:mc,title:A(`This does not exist, or you may not see it.`),actions:y.jsx(I,{className:`button secondary`,href:`/`,children:A(`Go to the start`)})})})}function e2(e){return O(lh,{}).data?.organization.documentTypeRules.find(t=>t.type===e)}function t2(){let{viewer:e,today:t}=U(),{data:n}=O(mh,{subjectId:e.id,by:_1(t,30)});return n?.documents.nodes.map(({supersededBy:e,currentVersion:t,...n})=>e||!t?.expiresOn?null:y.jsx(n2,{...n,expiresOn:t.expiresOn},n.id))}function n2({id:e,title:t,type:n,expiresOn:r}){let i=g1(U().today,r),a=e2(n)?.reminderNote,o={title:t,when:h1(i)};return y.jsx(W,{tone:`warning`,title:A(i<0?`{title} expired {when}`:`{title} expires {when}`,o),action:y.jsx(I,{className:`button secondary`,href:`/documents/${e}`,children:A(`Open`)}),children:y.jsxs(`span`,{className:`prose`,children:[A(`Valid through {date}.`,{date:B(r)}),` `,a]})})}async function r2(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await m(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function i2(e){let[t,n]=v.useState(!1),r=t=>{t.dataTransfer.types.includes(`Files`)&&(t.preventDefault(),t.stopPropagation(),n(t.type===`dragover`),t.type===`drop`&&t.dataTransfer.files.length>0&&e([...t.dataTransfer.files]))};return{"data-over":t||void 0,onDragOver:r,onDragLeave:r,onDrop:r}}function a2({upload:e,label:t,accept:n,multiple:r,withCamera:i}){let{files:a,setFiles:o,limits:s,progress:c}=e,l=e=>o(r?[...a,...e]:e.slice(0,1));function u({target:e}){e.files?.length&&l([...e.files]),e.value=``}return y.jsxs(`div`,{className:`stack tight`,children:[y.jsxs(`label`,{className:`drop`,...i2(l),children:[y.jsx(os,{}),y.jsx(`strong`,{children:t}),y.jsxs(`span`,{className:`hint`,children:[A(`Drop here, or browse.`),` `,s&&A(`Up to {size}.`,{size:m1(s.maxBytes)})]}),y.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:n??s?.contentTypes.join(),multiple:r,onChange:u})]}),i&&y.jsxs(`label`,{className:`button secondary touch-only`,children:[y.jsx(_a,{}),A(`Take a photo`),y.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:`image/*`,capture:`environment`,onChange:u})]}),a.map((e,t)=>y.jsxs(`div`,{className:`chosen`,children:[y.jsx(oc,{}),y.jsxs(`span`,{className:`grow`,children:[e.name,` `,y.jsx(`span`,{className:`muted nowrap`,children:m1(e.size)}),c?.file===e&&y.jsx(`progress`,{value:c.fraction,"aria-label":A(`Uploading {name}`,{name:e.name})})]}),!c&&y.jsx(q,{iconOnly:!0,icon:gl,label:A(`Remove {name}`,{name:e.name}),onClick:()=>o(a.filter(t=>t!==e))})]},t))]})}function o2(e,t,n,r){return new Promise((i,a)=>{e.open(`PUT`,ni(t)),e.responseType=`json`,e.upload.onprogress=({loaded:e,total:t})=>r(e/t),e.onerror=()=>a(new p(`OFFLINE`)),e.onabort=()=>a(new p(`UPLOAD_FAILED`)),e.onload=()=>{e.status<300?i():a(function(e){let t=e.response?.errors?.[0];return t?p.from(t):new p(e.status===413?`FILE_TOO_LARGE`:`UPLOAD_FAILED`)}(e))},e.send(n)})}function s2(e,t=[]){let[n,r]=v.useState(t),[i,a]=v.useState(),o=v.useRef(new WeakMap),l=v.useRef(null);v.useEffect(()=>()=>l.current?.abort(),[]);async function d(t){if(e&&t.size>e.maxBytes)throw new u(A(`{name} is larger than the limit of {size}.`,{name:t.name,size:m1(e.maxBytes)}));a({file:t,fraction:0});let n=new XMLHttpRequest;l.current=n;let{createUpload:r}=await T(fh,{input:{fileName:t.name,size:t.size,encrypt:!0}}),{uploadId:i,url:c}=s(r);return await o2(n,c,t,e=>a({file:t,fraction:e})),o.current.set(t,i),i}async function f(e,t=n[0]){if(!t)throw new u(A(`Choose a file first.`));try{return await e(o.current.get(t)??await d(t))}catch(e){throw c(e,`UPLOAD_FAILED`)&&o.current.delete(t),e}finally{a(void 0)}}return{files:n,setFiles:r,limits:e,progress:i,send:f,sendIfChosen:e=>n[0]?f(e):e()}}function c2({label:e,hint:t,name:n,children:r}){let i=v.useId(),a=function(e){let{error:t}=v.use(fv);if(e&&t instanceof p)return t.field===e?t:void 0}(n),o=a?iv(a):t;return y.jsxs(`div`,{className:`field`,children:[y.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&y.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function l2({label:e,hint:t,name:n,...r}){return y.jsx(c2,{label:e,hint:t,name:n,children:e=>y.jsx(`input`,{...e,...r})})}function u2({label:e,hint:t,name:n,...r}){return y.jsx(c2,{label:e,hint:t,name:n,children:e=>y.jsx(`textarea`,{rows:3,...e,...r})})}function d2({options:e,emptyLabel:t,...n}){return y.jsxs(`select`,{...n,children:[t&&y.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>y.jsx(`option`,{value:e,children:t},e))]})}function f2({label:e,hint:t,name:n,...r}){return y.jsx(c2,{label:e,hint:t,name:n,children:e=>y.jsx(d2,{...e,...r})})}function p2({label:e,hint:t,...n}){return y.jsxs(`label`,{className:`checkbox`,children:[y.jsx(`input`,{type:`checkbox`,...n}),y.jsxs(`span`,{children:[y.jsx(`span`,{className:`prose`,children:e}),t&&y.jsx(`span`,{className:`hint`,children:t})]})]})}function m2({label:e,value:t,options:n,onChange:r}){let i=v.useId();return y.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>y.jsxs(`label`,{children:[y.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function h2(e,t){let n=v.useEffectEvent(t);v.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function g2({label:e,initial:t=``,onSearch:n}){let[r,i]=v.useState(t);return h2(r,n),y.jsxs(`div`,{className:`search`,children:[y.jsx(gc,{}),y.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}var _2=({id:e,name:t})=>({kind:`user`,id:e,name:t}),e4=({id:e,name:t})=>({kind:`unit`,id:e,name:t,detail:A(`Unit`)}),t4=({key:e,name:t})=>({kind:`role`,id:e,name:l0(t),detail:A(`Role`)}),n4=()=>({kind:`everyone`,id:`everyone`,name:A(`Everyone`),detail:A(`Members and above`)});function r4({user:e,unit:t,role:n}){return e?_2(e):t?e4(t):n?t4(n):n4()}function i4({kind:e,id:t}){switch(e){case`user`:return{userId:t};case`unit`:return{unitId:t};case`role`:return{role:t};case`everyone`:return{everyone:!0}}}var a4=e=>e?[`user`,`unit`,`role`]:[`user`,`unit`];function o4(){return(O(_h,{}).data?.roles)?.map(({key:e,name:t})=>({value:e,label:l0(t)}))}function s4(e,t){let{viewer:n,canView:r}=U(),i=O(eg,{search:t||null,users:e.includes(`user`),units:e.includes(`unit`)},{enabled:r(`people`),keepPrevious:!0}).data,a=O(_h,{},{enabled:e.includes(`role`)}).data?.roles??[],o=({name:e})=>e.toLocaleLowerCase().includes(t.toLocaleLowerCase()),s=[n4(),...a.map(t4)].filter(o),c;if(r(`people`)){let e=(i?.users?.nodes??[]).filter(e=>e.isActive),t=i?.units?.nodes??[];c=[...e.map(e=>({..._2(e),detail:e.email})),...t.map(e4)]}else{let e=(n.memberships??[]).map(({unit:e})=>e4(e));c=[_2(n),...e].filter(o)}return[...s,...c].filter(({kind:t})=>e.includes(t))}var c4={user:ul,unit:pa,role:il,everyone:fl};function l4({kind:e}){let t=c4[e];return y.jsx(t,{})}function u4(e){e?.scrollIntoView({block:`nearest`})}function d4({label:e,kinds:t,onPick:n}){let r=v.useId(),[i,a]=v.useState(``),[o,s]=v.useState(``),[c,l]=v.useState(!1),[u,d]=v.useState(-1);h2(i,s);let f=s4(t,o),p=c&&f.length>0;function m(e){n(e),a(``),l(!1),d(-1)}function h(e){if(e.key===`ArrowDown`||e.key===`ArrowUp`){l(!0);let t=e.key===`ArrowDown`?u+1:u-1;d(Math.max(0,Math.min(f.length-1,t)))}else if(e.key===`Enter`&&c)f[u]&&m(f[u]);else if(e.key===`Escape`&&c)l(!1);else return;e.preventDefault()}return y.jsx(c2,{label:e,hint:o&&f.length===0?A(`Nobody matches.`):void 0,children:e=>y.jsxs(`div`,{className:`picker`,children:[y.jsx(`input`,{...e,role:`combobox`,autoComplete:`off`,"aria-autocomplete":`list`,"aria-expanded":p,"aria-controls":r,"aria-activedescendant":p&&f[u]?`${r}-${u}`:void 0,placeholder:A(`Search by name`),value:i,onChange:e=>{a(e.target.value),l(!0),d(-1)},onClick:()=>l(!0),onBlur:()=>l(!1),onKeyDown:h}),p&&y.jsx(`ul`,{ref:u4,id:r,role:`listbox`,"aria-label":A(`Matches`),tabIndex:-1,onMouseDown:e=>e.preventDefault(),children:f.map((e,t)=>y.jsxs(`li`,{id:`${r}-${t}`,ref:t===u?u4:void 0,role:`option`,"aria-selected":t===u,onClick:()=>m(e),children:[y.jsx(l4,{kind:e.kind}),e.name,` `,y.jsx(`span`,{className:`hint`,children:e.detail})]},e.kind+e.id))})]})})}function f4({party:e,onRemove:t,children:n}){return y.jsxs(`div`,{className:`chosen`,children:[y.jsx(l4,{kind:e.kind}),y.jsxs(`span`,{className:`grow`,children:[e.name,` `,y.jsx(`span`,{className:`muted`,children:e.detail})]}),n,y.jsx(q,{iconOnly:!0,icon:gl,label:A(`Remove {name}`,{name:e.name}),onClick:t})]})}function p4({value:e,onChange:t,...n}){return y.jsxs(`div`,{className:`stack tight`,children:[y.jsx(d4,{...n,onPick:t}),e&&y.jsx(f4,{party:e,onRemove:()=>t(void 0)})]})}function m4({forOthers:e}){let{viewer:t,today:n}=U(),[r,i]=v.useState(`PASSPORT`),[a,o]=v.useState(),s=e2(r),c=s2(s?.fileLimits),l=a?.id??t.id,d=O(hh,{id:l}).data?.node,f=(d&&`memberships`in d?d.memberships:null)?.filter(({relation:e})=>e===`OCCUPANT`),p=r===`PASSPORT`||r===`VISA`,m=p?2:1,h=a!==void 0||!e,g=`${A(n0[r])} – ${a?.name??t.name}`;return y.jsxs(gv,{title:A(`Add a personal document`),submitLabel:A(`Upload`),successMessage:A(`Uploaded`),onSubmit:async function(t){if(e&&!a)throw new u(A(`Choose a person first.`));if(s?.consentText&&!t.has(`consent`))throw new u(A(`Tick the box to give your consent.`));let n={type:r,subjectId:l,title:t.text(`title`)||g,unitId:t.optional(`unitId`),expiresOn:t.optional(`expiresOn`),consentTextHash:s?.consentText?await r2(new TextEncoder().encode(s.consentText)):null};await c.send(e=>D(fm,{input:{...n,uploadId:e}}))},children:[e&&y.jsx(p4,{label:A(`Whose it is`),kinds:[`user`],value:a,onChange:o}),y.jsxs(`div`,{className:`columns`,children:[y.jsx(f2,{name:`type`,label:A(`Type`),value:r,onChange:e=>i(e.target.value),options:u0(n0).filter(({value:e})=>e!==`GENERAL`)}),y.jsx(l2,{name:`expiresOn`,type:`date`,label:A(`Valid through`),min:n,required:r===`VISA`})]}),y.jsx(a2,{upload:c,label:A(`Choose a file`),withCamera:!0}),y.jsx(l2,{name:`title`,label:A(`Title (optional)`),placeholder:g}),f&&f.length>=m&&y.jsx(f2,{name:`unitId`,label:A(`Unit or stay`),emptyLabel:p?void 0:A(`None`),options:f.map(({unit:e})=>({value:e.id,label:e.name}))}),p&&f?.length===0&&h&&y.jsx(W,{tone:`warning`,children:A(`A passport or visa belongs to a unit or stay. An administrator must first add this person to one.`)}),s?.consentText&&y.jsx(`div`,{className:`consent`,children:y.jsx(p2,{name:`consent`,label:s.consentText,hint:e?A(`Tick it only if the person has agreed to these words.`):void 0},s.consentText)})]})}function h4(){return y.jsx(dy,{query:O(gh,{}),children:({authentication:e})=>e===`SHARED_EMAIL_LINK`?y.jsx(g4,{}):y.jsx(_4,{})})}function g4(){return y.jsx(Q,{title:A(`My papers`),children:y.jsxs(W,{tone:`warning`,title:A(`Your papers are hidden, because another account has your e-mail address`),children:[y.jsx(`p`,{children:A(`A link to that address does not prove who you are. Nothing has been lost.`)}),y.jsx(`p`,{children:A(`Ask an administrator to take the address off the other account, or to give you a sign-in link of your own. Then sign in again.`)})]})})}function _4(){let{viewer:e,canEdit:t}=U(),n=ii(ph,{subjectId:e.id},e=>e.documents);return y.jsxs(Q,{title:A(`My papers`),description:A(`Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.`),actions:t(`personal_documents`)&&y.jsx(mv,{variant:`primary`,icon:uc,label:A(`Add a document`),children:y.jsx(m4,{})}),children:[y.jsx(t2,{}),y.jsx(fy,{query:n,empty:y.jsx($,{icon:fs,title:A(`No papers yet`),description:A(`Add your passport or visa. A photo is enough.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({currentVersion:e,...t})=>y.jsx(sy,{leading:y.jsx(ay,{file:e?.file,uploadedAt:e?.createdAt}),title:t.title,href:`/documents/${t.id}`,detail:H(A(n0[t.type]),t.unit?.name,t.erasesOn&&A(`Will be erased on {date}`,{date:B(t.erasesOn)})),badges:y.jsxs(y.Fragment,{children:[t.registeredAt&&y.jsx(G,{tone:`success`,children:A(`Registered`)}),t.supersededBy?y.jsx(G,{children:A(`Superseded`)}):y.jsx(tv,{expiresOn:e?.expiresOn}),t.isOnLegalHold&&y.jsx(G,{tone:`warning`,children:A(`Legal hold`)})]}),actions:y.jsxs(y.Fragment,{children:[e&&y.jsx(ry,{file:e.file,iconOnly:!0}),y.jsx(_v,{document:t,iconOnly:!0})]})},t.id))})})]})}var e3=`countersign.theme`,t3=a(`system`);function n3(e){localStorage.setItem(e3,e),document.documentElement.dataset.theme=e,t3.set(e)}function r3(){return y.jsxs(`div`,{className:`preferences`,children:[y.jsx(m2,{label:A(`Language`),value:o(k),onChange:ci,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]}),y.jsx(m2,{label:A(`Theme`),value:o(t3),onChange:n3,options:[{value:`system`,label:A(`Auto`)},{value:`light`,label:A(`Light`)},{value:`dark`,label:A(`Dark`)}]})]})}function i3({title:e,description:t,children:n}){return py(e),y.jsxs(`main`,{className:`sign-in`,children:[y.jsxs(`div`,{className:`brand`,children:[y.jsx(`img`,{src:`/logo.svg`,alt:``}),`Countersign`]}),y.jsxs(`div`,{className:`card stack`,children:[y.jsxs(`div`,{children:[y.jsx(`h1`,{children:e}),t&&y.jsx(`p`,{className:`muted`,children:t})]}),n]}),y.jsx(r3,{})]})}function a3(){let e=function(){let e=pu(()=>new URLSearchParams(location.hash.slice(1)).get(`code`)),[t,n]=v.useState(e);return e&&e!==t&&n(e),v.useLayoutEffect(()=>{e&&N(location.pathname,{replace:!0})},[e]),t}();return y.jsx(i3,{title:A(`Confirm your new address`),children:e?y.jsx(o3,{code:e},e):y.jsx(W,{tone:`warning`,children:A(`Open the link in the e-mail again.`)})})}function o3({code:e}){let[t,n]=v.useState();return t?y.jsxs(y.Fragment,{children:[y.jsx(W,{tone:`success`,children:A(`You have confirmed {email} as your address.`,{email:t})}),y.jsx(I,{className:`button secondary`,href:`/`,children:A(`Continue to Countersign`)})]}):y.jsxs(Y,{onSubmit:async function(){let{confirmAddressChange:t}=await T(og,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`)?new u(A(`This link has expired, or is not complete.`)):e});n(s(t).email)},children:[y.jsx(`p`,{children:A(`The e-mail that brought you here names a new address for your account. Confirm it only if it is yours: whoever reads it can sign documents as you.`)}),y.jsx(X,{label:A(`Yes, the new address is mine`)}),y.jsx(`p`,{className:`muted`,children:A(`If it is not yours, close this page and tell an administrator whom you trust.`)})]})}function s3({onToken:e}){let[t]=nf(),n=t.get(`organization`),r=n?`?${new URLSearchParams({organization:n})}`:``,i=y.jsxs(Y,{onSubmit:t=>e(t.text(`token`)),children:[y.jsx(l2,{name:`token`,type:`password`,label:A(`Access token`),hint:A(`An administrator can give you one.`),autoComplete:`off`,required:!0}),y.jsx(X,{label:A(`Sign in`)})]});return y.jsx(dy,{query:O(ng,{}),children:({server:e})=>y.jsxs(y.Fragment,{children:[e.identityProviderUrl&&y.jsx(`a`,{className:`button primary`,href:e.identityProviderUrl+r,children:A(`Continue with single sign-on`)}),e.canSendMail&&y.jsx(c3,{}),e.canSendMail||e.identityProviderUrl?y.jsxs(`details`,{children:[y.jsx(`summary`,{children:A(`Use an access token`)}),i]}):i]})})}function c3(){let[e,t]=v.useState();return y.jsxs(Y,{onSubmit:async function(e){t(void 0);let n=e.text(`email`),{requestSignInLink:r}=await T(rg,{email:n},``);t({email:n,minutes:Math.round(s(r).expiresIn/60)})},children:[y.jsx(l2,{name:`email`,type:`email`,label:A(`E-mail address`),autoComplete:`email`,required:!0}),e&&y.jsx(W,{tone:`success`,title:A(`Check your inbox`),children:A(`If {email} has an account, a link is on its way. It works once, for {minutes} minutes.`,e)}),y.jsx(X,{label:A(`E-mail me a link`)})]})}var l3={denied:`The identity provider did not sign you in.`,no_account:`You have no account here. Ask an administrator to add you.`,unavailable:`The identity provider did not answer. Try again in a moment.`};function u3(e,t){ri.clear(),h(e,t),N(g(),{replace:!0})}async function d3(e,t){let n=new u(A(`This token is wrong, expired or revoked.`));if(!/^[!-~]+$/.test(e))throw n;await T(tg,{},e).catch(e=>{throw c(e,`UNAUTHENTICATED`)?n:e}),u3({token:e},t)}async function f3(e){let{signIn:t}=await T(ig,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`,`INVALID_INPUT`,`NOT_FOUND`)?new u(A(`This link has been used or has expired. Ask for a new one.`)):e}),{secret:n,accessToken:r}=s(t);u3({token:n,tokenId:r.id},{replacesRemembered:!0})}function p3(){let e=new URLSearchParams(pu(()=>location.hash.slice(1))),t=e.get(`code`),n=e.get(`token`),r=e.get(`error`),i=o(f)===`expired`;return y.jsxs(i3,{title:A(`Sign in`),description:A(`Read, sign and keep your community's documents.`),children:[r&&y.jsx(W,{tone:`danger`,children:A(l3[r]??`The identity provider did not sign you in.`)}),i&&!t&&y.jsx(W,{tone:`warning`,children:A(`Your session has ended. Sign in again.`)}),y.jsx(m3,{code:t,token:n})]})}function m3({code:e,token:t}){if(e)return y.jsx(h3,{code:e});let n=y.jsx(s3,{onToken:e=>d3(e,{replacesRemembered:!0})});return t?y.jsx(g3,{token:t,fallback:n},t):n}function h3({code:e}){return y.jsxs(Y,{onSubmit:()=>f3(e),children:[y.jsx(X,{label:A(`Continue to Countersign`)}),y.jsx(q,{variant:`ghost`,label:A(`Sign in another way`),onClick:()=>N(`/sign-in`,{replace:!0})})]})}function g3({token:e,fallback:t}){let[n,r]=v.useState();return v.useEffect(()=>{d3(e,{replacesRemembered:!1}).catch(r)},[e]),n?y.jsxs(y.Fragment,{children:[y.jsx(K,{error:n}),t]}):y.jsx(Z,{})}function _3({signature:{id:e,viewerCanDispute:t}}){return t?y.jsx(mv,{icon:us,label:A(`This is not my signature`),children:y.jsxs(gv,{title:A(`This is not my signature`),description:A(`Those who manage the document are told. If signatures are still being collected, this one stops counting and you count as having declined. A signing that is complete stays so.`),submitLabel:A(`Dispute it for good`),successMessage:A(`Your dispute is on record`),isDestructive:!0,onSubmit:t=>D(t_,{signatureId:e,reason:t.text(`reason`)}),children:[y.jsx(u2,{name:`reason`,label:A(`Reason`),hint:A(`Say in your own words what happened.`),required:!0}),y.jsx(W,{tone:`warning`,children:A(`A dispute is permanent. Nobody can take it back, not even you.`)})]})}):null}function e6({signature:e}){return e.dispute?y.jsx(G,{tone:`danger`,icon:us,children:A(`Disputed`)}):null}function t6({signature:{dispute:e}}){if(!e)return null;let t=V(e.disputedAt);return y.jsx(`p`,{className:`prose`,children:e.reason?A(`Disputed on {date}: “{reason}”`,{date:t,reason:e.reason}):A(`Disputed on {date}`,{date:t})})}function n6({signedAt:e,signedOn:t,recordedBy:n}){return H(t?A(`On paper, {date}`,{date:B(t)}):V(e),n&&A(`Entered by {name} on {date}`,{name:n.name,date:V(e)}))}function r6({addressChange:e}){if(!e)return null;let t={name:e.changedBy.name,date:V(e.changedAt)};return e.isConfirmed?A(`{name} changed the signer's e-mail address on {date}, with the signer's agreement.`,t):A(`{name} changed the signer's e-mail address on {date}. The old address had not confirmed it.`,t)}function i6({signatureId:e,iconOnly:t}){return y.jsxs(y.Fragment,{children:[y.jsx(ny,{icon:go,iconOnly:t,label:A(`Certificate`),link:async function(){let{node:t}=await T(gg,{id:e});return t&&`certificate`in t?t.certificate:null}}),y.jsx(ny,{icon:fc,iconOnly:t,label:A(`Receipt`),link:async function(){let{node:t}=await T(hg,{id:e});return t&&`receipt`in t?t.receipt:null}})]})}function a6({dispute:e,recordedBy:t}){return A(e?`You disputed this signature`:t?`There is a signature in your name`:`You have signed`)}function o6({signature:e}){let{id:t,type:n,data:r,signerName:i,signedAt:a,signedOn:o,recordedBy:s,scan:c,dispute:l,hash:u}=e,d=r6(e);return y.jsxs(y.Fragment,{children:[y.jsxs(`div`,{className:l?`receipt-title disputed`:`receipt-title`,role:`status`,children:[l?y.jsx(us,{}):y.jsx(la,{}),y.jsx(`h2`,{children:a6(e)})]}),y.jsx(t6,{signature:e}),n===`TYPE`&&y.jsx(`p`,{className:`signature-mark`,children:r}),n===`DRAW`&&y.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${r}`,alt:A(`Your signature`)}),y.jsx(ly,{items:[[A(`Signer`),i],[A(`Recorded`),V(a)],[A(`Signed on paper`),o&&B(o)],[A(`Entered by`),s?.name],[A(`Scan`),s&&A(c?`yes`:`The certificate says whether there is one.`)],[A(`Signature hash`),y.jsx(`code`,{children:u},`hash`)]]}),d&&y.jsx(`p`,{className:`hint`,children:d}),y.jsx(`div`,{className:`actions fill`,children:y.jsx(i6,{signatureId:t})}),y.jsx(`p`,{className:`hint`,children:A(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)}),y.jsx(_3,{signature:e}),y.jsx(I,{href:`/inbox`,children:A(`See what else waits for you`)})]})}function s6(){let{viewer:e,canView:t}=U(),n=ii(dg,{},e=>e.pendingSignatures),r=ii(fg,{signerId:e.id},e=>e.signatures);return y.jsxs(Q,{title:A(`To sign`),description:A(`Hello, {name}.`,{name:e.name}),children:[t(`personal_documents`)&&y.jsx(t2,{}),y.jsx(my,{title:A(`Waiting for you`),children:y.jsx(fy,{query:n,empty:y.jsx($,{icon:to,title:A(`Nothing waits for your signature`),description:A(`New requests appear here as they arrive.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({id:e,file:t,createdAt:n,document:r,signingRequest:i})=>y.jsx(sy,{leading:y.jsx(ay,{file:t,uploadedAt:n}),title:r.title,href:`/sign/${e}`,detail:i?A(`Requested by {name}`,i.requestedBy):void 0,badges:y.jsxs(y.Fragment,{children:[y.jsx(nv,{deadline:i?.deadline}),y.jsx(`span`,{className:`button primary`,"aria-hidden":!0,children:A(`Read and sign`)})]})},e))})})}),y.jsx(my,{title:A(`Signed by you`),children:y.jsx(fy,{query:r,empty:y.jsx(`p`,{className:`muted`,children:A(`What you sign stays here, with its receipt.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({version:e,...t})=>y.jsx(sy,{leading:y.jsx(ay,{file:e?.file,uploadedAt:e?.createdAt}),title:e?.document.title??A(`A document that you can no longer see`),href:e?`/sign/${e.id}`:void 0,detail:H(e&&A(`Version {number}`,{number:e.number}),n6(t)),badges:y.jsx(e6,{signature:t}),actions:y.jsxs(y.Fragment,{children:[y.jsx(i6,{signatureId:t.id}),y.jsx(_3,{signature:t})]})},t.id))})})})]})}var c6=.5,l6=3;function u6({zoom:e,onZoom:t}){return y.jsxs(y.Fragment,{children:[y.jsx(q,{iconOnly:!0,icon:nu,label:A(`Zoom out`),disabled:e<=1,onClick:()=>t(e-c6)}),y.jsx(q,{iconOnly:!0,icon:eu,label:A(`Zoom in`),disabled:e>=l6,onClick:()=>t(e+c6)})]})}var d6=v.lazy(()=>m(()=>import(`./PdfPages-6OiX5CS7.js`),__vite__mapDeps([0,1]))),f6=2**20;function p6({contentType:e,size:t}){return e===`application/pdf`?`pdf`:/^image\/(jpeg|png|webp)/.test(e)?`image`:/^text\/(plain|csv)/.test(e)&&t<=f6?`text`:null}async function m6(e,t,n){let{url:r}=s(await ty(e)),i=await fetch(ni(r),{signal:n}).catch(()=>{throw new p(`OFFLINE`)});if(!i.ok)throw new p(i.status===404?`NOT_FOUND`:`UNAVAILABLE`);let a=new Uint8Array(await i.arrayBuffer());if(await r2(a)!==t)throw new u(A(`The file that arrived does not match its checksum, so it is not shown.`));return a}function h6({file:e}){let[t,n]=v.useState(1),r=e.download&&p6(e),i=e.pageCount!==null&&li(e.pageCount,`{count} page`,`{count} pages`);return y.jsxs(`section`,{className:`viewer`,"aria-label":A(`File`),children:[y.jsxs(`div`,{className:`viewer-bar`,children:[y.jsxs(`div`,{className:`grow`,children:[y.jsx(`strong`,{children:e.name}),y.jsx(`span`,{className:`hint`,children:H(i,m1(e.size))})]}),r&&r!==`text`&&y.jsx(u6,{zoom:t,onZoom:n}),y.jsx(ry,{file:e,iconOnly:!0})]}),y.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:y.jsx(`div`,{className:`viewer-pages`,style:{width:`${t*100}%`},children:r?y.jsx(g6,{file:e},e.id):y.jsx(eb,{file:e})})})]})}function g6({file:e}){let{id:t,checksum:n}=e,[r,i]=v.useState({}),[a,o]=v.useState(0),[s,c]=v.useState(!1),l=v.useCallback(()=>c(!0),[]);v.useEffect(()=>{let e=new AbortController;return m6(t,n,e.signal).then(e=>i({bytes:e}),e=>i({error:e})),()=>e.abort()},[t,n,a]);let{bytes:u,error:d}=r;return d?y.jsx(K,{error:d,action:y.jsx(q,{label:A(`Try again`),onClick:()=>o(a+1)})}):s?y.jsx(eb,{file:e}):u?p6(e)===`text`?y.jsx(`pre`,{className:`viewer-page`,children:new TextDecoder().decode(u)}):p6(e)===`image`?y.jsx(_6,{bytes:u,name:e.name,onUnreadable:l}):y.jsx(v.Suspense,{fallback:y.jsx(Z,{}),children:y.jsx(d6,{bytes:u,onUnreadable:l})}):y.jsx(Z,{})}function _6({bytes:e,name:t,onUnreadable:n}){let r=v.useCallback(t=>{let n=URL.createObjectURL(new Blob([e]));return t.src=n,()=>URL.revokeObjectURL(n)},[e]);return y.jsx(`img`,{className:`viewer-page`,ref:r,alt:t,onError:n})}function eb({file:e}){return e.download?y.jsx($,{icon:is,title:A(`This file cannot be shown here`),description:A(`Download it to read it.`),actions:y.jsx(ry,{file:e})}):y.jsx($,{icon:ns,title:A(`You may see this record, but not its file.`)})}var tb=100;function nb({changes:e}){return e?.length?y.jsxs(`details`,{children:[y.jsx(`summary`,{children:A(`Changes to who counts, since the first answer`)}),y.jsx(`ol`,{className:`stack tight`,children:e.map(({user:e,unit:t,kind:n,changedAt:r,changedBy:i},a)=>{let o=e?.name??t?.name??A(`Someone`);return y.jsxs(`li`,{children:[y.jsx(`p`,{children:A(n===`ADDED`?`{name} was added`:`{name} was removed`,{name:o})}),y.jsx(`p`,{className:`hint`,children:H(V(r),i?A(`By {name}`,i):A(`By the server`))})]},a)})}),e.length===tb&&y.jsx(`p`,{className:`hint`,children:A(`The certificate lists any later changes.`)})]}):null}function rb(){let e=v.useRef(null),[t,n]=v.useState(!1);return v.useEffect(()=>{let t=new IntersectionObserver(e=>n(!e.at(-1)?.isIntersecting),{rootMargin:`1000% 0px -100px`});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),y.jsxs(y.Fragment,{children:[y.jsx(`h2`,{ref:e,tabIndex:-1,children:A(`Your signature`)}),t&&y.jsx(`div`,{className:`shortcut`,children:y.jsx(q,{variant:`primary`,icon:sa,label:A(`Continue to sign`),onClick:function(){e.current?.focus({preventScroll:!0}),e.current?.scrollIntoView()}})})]})}var ib=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},ab=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new ib(s.x+h,s.y+g),c2:new ib(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},ob=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function sb(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var cb=class e extends ob{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?sb(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new ib(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=ab.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new ib(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},lb=2;function ub({onChange:e}){let t=v.useRef(null),n=v.useRef(null);return v.useEffect(()=>{let r=t.current;if(!r)return;let i=new cb(r,{penColor:`#16205c`});n.current=i;let a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*lb,r.height=r.offsetHeight*lb,r.getContext(`2d`)?.scale(lb,lb),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),y.jsxs(`div`,{className:`drawing-pad`,children:[y.jsx(`canvas`,{ref:t,role:`img`,"aria-label":A(`Draw your signature here`)}),y.jsxs(`div`,{className:`heading`,children:[y.jsx(`span`,{className:`hint`,children:A(`Use your finger, a pen or the mouse.`)}),y.jsx(q,{iconOnly:!0,icon:fo,label:A(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}var db=`consent`;function fb({version:e}){let{viewer:t}=U(),[n,r]=v.useState(`CLICK`),[i,a]=v.useState(t.name),[o,s]=v.useState(),c=e.signingRequest?.consentText??A(`I confirm that this document is mine and is correct.`);return y.jsxs(Y,{onSubmit:async function(t){if(!t.has(db))throw new u(A(`Tick the box to give your consent.`));if(n===`DRAW`&&!o)throw new u(A(`Draw your signature first.`));let r={CLICK:void 0,TYPE:i,DRAW:o};await D(_g,{input:{versionId:e.id,checksum:e.file.checksum,consentText:c,consentCheckboxId:db,type:n,data:r[n],device:{screenResolution:`${screen.width}x${screen.height}`}}})},children:[y.jsx(`div`,{className:`consent`,children:y.jsx(p2,{id:db,name:db,label:c},c)}),y.jsx(m2,{label:A(`How to sign`),value:n,onChange:function(e){r(e),s(void 0)},options:[{value:`CLICK`,label:A(`Click`)},{value:`TYPE`,label:A(`Type it`)},{value:`DRAW`,label:A(`Draw`)}]}),n===`TYPE`&&y.jsx(l2,{name:`data`,className:`signature-mark`,label:A(`Your full name`),autoComplete:`name`,value:i,onChange:e=>a(e.target.value),required:!0}),n===`DRAW`&&y.jsx(ub,{onChange:s}),y.jsx(X,{icon:cc,label:A(`Sign as {name}`,{name:t.name})}),y.jsx(`p`,{className:`hint`,children:A(`The time, your network address and your browser are recorded with the signature.`)})]})}function pb({versionId:e}){return y.jsx(mv,{variant:`ghost`,label:A(`Decline to sign`),children:y.jsx(gv,{title:A(`Decline to sign`),description:A(`Those who manage the document will see your answer. You can still sign later.`),submitLabel:A(`Decline`),isDestructive:!0,onSubmit:t=>D(e_,{versionId:e,reason:t.optional(`reason`)}),children:y.jsx(u2,{name:`reason`,label:A(`Reason (optional)`)})})})}function mb({versionId:e}){return y.jsx(dy,{query:O(mg,{id:e}),children:({version:e})=>e?y.jsx(hb,{version:e}):y.jsx(_y,{})})}function hb({version:e}){let{document:t,signingRequest:n,viewerSignature:r}=e,i=!r||n?.viewerSigner?.state===`DECLINED`;return y.jsx(Q,{title:t.title,back:{href:`/inbox`,label:A(`To sign`)},description:y.jsxs(y.Fragment,{children:[H(A(`Version {number}`,{number:e.number}),n&&A(`Requested by {name}`,n.requestedBy)),i&&y.jsx(nv,{deadline:n?.deadline})]}),children:y.jsxs(`div`,{className:`split`,children:[t.deletedAt?y.jsx(W,{children:A(`The files of this document have been erased.`)}):y.jsx(h6,{file:e.file}),y.jsxs(`div`,{className:`stack`,children:[i&&y.jsx(`div`,{className:`card stack`,children:y.jsx(_b,{version:e})}),r&&y.jsx(`div`,{className:`card stack`,children:y.jsx(o6,{signature:r})}),y.jsx(nb,{changes:n?.changes})]})]})})}function gb(e){let{status:t,signingStatus:n,isExpired:r,document:i,signingRequest:a}=e,{viewer:o,today:s,canEdit:c}=U(),l=a?.viewerSigner,u=i.deletedAt||n===`REVOKED`||r,d=a?!!l:i.subject?.id===o.id;return t===`SUPERSEDED`?`A newer version has replaced this one.`:t===`DRAFT`||u?`This version cannot be signed.`:d?!c(`signatures`)||l?.isBlocked?`Your account is not allowed to sign. Ask an administrator.`:a?.deadline&&a.deadline<s?`The deadline has passed.`:l?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:a?.method===`MANUAL_PAPER`?`This document is signed on paper. Ask its sender for the sheet.`:null:`You are not asked to sign this version.`}function _b({version:e}){let t=gb(e),n=e.signingRequest;if(t)return y.jsx(W,{children:A(t)});let r=n?.viewerSigner?.state===`DECLINED`;return y.jsxs(y.Fragment,{children:[y.jsx(rb,{}),r&&y.jsx(W,{tone:`warning`,children:e.viewerSignature?A(`Since your dispute you count as having declined. You can still sign yourself.`):A(`You declined to sign. You can still change your mind.`)}),n?.method===`EXTERNAL_PROVIDER`?y.jsx(e8,{url:n.viewerSigner?.signingUrl}):y.jsx(fb,{version:e}),n?.method===`IN_APP`&&!r&&y.jsx(pb,{versionId:e.id})]})}function e8({url:e}){return!e||!/^https?:/.test(e)?y.jsx(W,{children:A(`The signing provider has not sent your link yet.`)}):y.jsxs(`a`,{className:`button primary`,href:e,target:`_blank`,rel:`noreferrer`,children:[y.jsx(mo,{}),A(`Sign with the provider`)]})}var t8=class extends v.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetKey!==this.props.resetKey&&this.setState({error:void 0})}render(){return this.state.error?y.jsx(K,{error:this.state.error,action:y.jsx(q,{label:A(`Reload`),onClick:()=>location.reload()})}):this.props.children}};function n8(){let{canView:e}=U(),t=e(`documents`)||e(`personal_documents`),n=e(`people`)||e(`admin`)||e(`audit`);return[e(`dashboard`)&&{href:`/dashboard`,label:A(`Dashboard`),icon:ec},e(`signatures`)&&{href:`/inbox`,label:A(`To sign`),icon:ms},t&&{href:`/documents`,label:A(`Documents`),icon:cs},e(`personal_documents`)&&{href:`/my-documents`,label:A(`My papers`),icon:fs},n&&{href:`/admin`,label:A(`Admin`),icon:el}].filter(e=>e!==!1)}function r8({children:e}){let{organization:t,canView:n}=U(),[r]=md(),i=n8(),a=v.useRef(null),s=o(R)===`disconnected`;return v.useEffect(()=>{scrollTo(0,0),document.activeElement===document.body&&a.current?.focus({preventScroll:!0})},[r]),y.jsxs(`div`,{className:`shell`,children:[y.jsxs(`header`,{className:`sidebar`,children:[y.jsx(`a`,{className:`skip button primary`,href:`#main`,children:A(`Skip to the content`)}),y.jsxs(I,{className:`brand`,href:`/`,children:[y.jsx(`img`,{src:`/logo.svg`,alt:``}),y.jsxs(`span`,{children:[`Countersign`,y.jsx(`span`,{className:`hint`,children:t.name})]})]}),y.jsxs(`nav`,{"aria-label":A(`Main`),children:[i.map(({href:e,label:t,icon:n})=>y.jsxs(I,{href:e,"aria-current":r.replace(`/sign/`,`/inbox/`).startsWith(e)?`page`:void 0,children:[y.jsx(n,{}),t]},e)),n(`admin`)&&y.jsxs(`a`,{className:`wide-only`,href:`/graphiql`,children:[y.jsx(da,{}),`GraphiQL`]})]}),y.jsx(i8,{})]}),y.jsxs(`main`,{id:`main`,ref:a,tabIndex:-1,children:[s&&y.jsx(`div`,{className:`offline-notice`,children:y.jsx(W,{tone:`warning`,icon:ml,title:A(`Disconnected`),children:A(`What you see may be out of date. It will catch up when the connection is back.`)})}),y.jsx(t8,{resetKey:r,children:y.jsx(v.Suspense,{fallback:y.jsx(Z,{}),children:e})})]})]})}function i8(){let{viewer:e,organization:t}=U(),[n,r]=v.useState(!1),i=e.role&&l0(e.role.name);return y.jsxs(y.Fragment,{children:[y.jsxs(`button`,{className:`account`,"aria-label":A(`Account: {name}`,{name:e.name}),onClick:()=>r(!0),children:[y.jsx(cy,{name:e.name}),y.jsxs(`span`,{className:`wide-only`,children:[e.name,y.jsx(`span`,{className:`hint`,children:i})]})]}),n&&y.jsx(pv,{value:()=>r(!1),children:y.jsxs(hv,{title:e.name,description:H(e.email,i,t.name),children:[y.jsx(r3,{}),y.jsx(J,{icon:ic,label:A(`Sign out`),action:f0})]})})]})}var a8=v.lazy(()=>m(()=>import(`./DashboardPage-C06Dd1Bx.js`),__vite__mapDeps([2,1,3,4]))),o8=v.lazy(()=>m(()=>import(`./DocumentsPage-DW4AAC8y.js`),__vite__mapDeps([5,1,6]))),s8=v.lazy(()=>m(()=>import(`./DocumentPage-df3HlLAJ.js`),__vite__mapDeps([7,8,1,4,6]))),c8=v.lazy(()=>m(()=>import(`./AdminPage-C38Mq92Q.js`),__vite__mapDeps([9,1,8,3]))),l8=e=>/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(e);function u8(){return o(k),y.jsxs(y.Fragment,{children:[y.jsx(d8,{}),y.jsx(lv,{})]})}function d8(){let e=o(n)?.token,[t]=md();return t===`/sign-in`?y.jsx(p3,{}):t===`/confirm-address`?y.jsx(a3,{}):e?y.jsx(p8,{},e):y.jsx(f8,{})}function f8(){return v.useEffect(()=>{ri.clear(),f.get()!==`asked`&&location.pathname!==`/`&&i(location.pathname+location.search),N(`/sign-in`,{replace:!0})},[]),null}function p8(){let e=O(tg,{}),{data:t,isFetched:n}=ei({queryKey:[`cursor`],queryFn:async()=>(await T(tm,{})).eventCursor,staleTime:`static`,refetchInterval:({state:e})=>e.error&&!c(e.error,`FORBIDDEN`)?5e3:!1});return v.useEffect(()=>{if(t!==void 0)return s1(t)},[t]),y.jsx(dy,{query:e,children:e=>y.jsx(d0,{value:e,children:y.jsx(r8,{children:n?y.jsx(m8,{}):y.jsx(Z,{})})})})}function m8(){let e=n8(),t=t=>e.some(e=>e.href===t);return y.jsxs(af,{children:[y.jsx(F,{path:`/`,children:e[0]?y.jsx(of,{to:e[0].href,replace:!0}):y.jsx(h8,{})}),t(`/dashboard`)&&y.jsx(F,{path:`/dashboard`,children:y.jsx(a8,{})}),t(`/inbox`)&&y.jsx(F,{path:`/inbox`,children:y.jsx(s6,{})}),t(`/my-documents`)&&y.jsx(F,{path:`/my-documents`,children:y.jsx(h4,{})}),t(`/documents`)&&y.jsx(F,{path:`/documents`,children:y.jsx(o8,{})}),t(`/admin`)&&y.jsx(F,{path:`/admin/:tab?`,children:({tab:e})=>y.jsx(c8,{tab:e})}),y.jsx(F,{path:`/sign/:id`,children:({id:e})=>l8(e)?y.jsx(mb,{versionId:e},e):y.jsx(_y,{})}),y.jsx(F,{path:`/documents/:id/:tab?`,children:({id:e,tab:t})=>l8(e)?y.jsx(s8,{id:e,tab:t},e):y.jsx(_y,{})}),y.jsx(F,{children:y.jsx(_y,{})})]})}function h8(){return y.jsx(Q,{title:A(`Welcome`),children:y.jsx($,{icon:nl,title:A(`Your account has no access yet`),description:A(`Ask an administrator to give you a role.`)})})}n3(function(){let e=localStorage.getItem(e3);return e===`light`||e===`dark`?e:`system`}()),si((localStorage.getItem(ai)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`).finally(()=>ti.createRoot(s(document.getElementById(`root`))).render(y.jsx(oe,{client:ri,children:y.jsx(u8,{})})));export{q as $,fl as $n,ap as $t,_y as A,om as An,ah as At,uy as B,_f as Bn,_p as Bt,u2 as C,cp as Cn,f1 as Ct,i2 as D,n_ as Dn,H as Dt,a2 as E,s_ as En,V as Et,dy as F,pm as Fn,mf as Ft,_v as G,a_ as Gn,am as Gt,ny as H,df as Hn,nh as Ht,Z as I,th as In,eh as It,mv as J,I as Jn,cm as Jt,pv as K,dm as Kn,im as Kt,cy as L,pp as Ln,gp as Lt,my as M,uf as Mn,fm as Mt,gy as N,lf as Nn,fp as Nt,e2 as O,sm as On,R as Ot,fy as P,oh as Pn,gf as Pt,J as Q,gl as Qn,lp as Qt,ly as R,mp as Rn,i_ as Rt,f2 as S,f_ as Sn,B as St,s2 as T,r_ as Tn,m1 as Tt,ry as U,c_ as Un,um as Ut,ay as V,hf as Vn,dp as Vt,ty as W,o_ as Wn,lm as Wt,Y as X,nf as Xn,lg as Xt,gv as Y,of as Yn,cg as Yt,X as Z,N as Zn,sg as Zt,o4 as _,ep as _n,D as _r,n0 as _t,n6 as a,pf as an,us as ar,_0 as at,g2 as b,rp as bn,ii as br,g1 as bt,t6 as c,l_ as cn,mo as cr,W as ct,f4 as d,ug as dn,pa as dr,o0 as dt,rh as en,ol as er,cv as et,d4 as f,m_ as fn,aa as fr,u0 as ft,r4 as g,_m as gn,A as gr,l0 as gt,a4 as h,hp as hn,li as hr,s0 as ht,r6 as i,sf as in,fs as ir,tv as it,Q as j,hm as jn,ip as jt,$ as k,op as kn,c1 as kt,m4 as l,ch as ln,ao as lr,U as lt,i4 as m,lh as mn,k as mr,r0 as mt,h6 as n,ff as nn,uc as nr,iv as nt,e6 as o,p_ as on,cs as or,ev as ot,p4 as p,ag as pn,M as pr,a0 as pt,hv as q,up as qn,ih as qt,i6 as r,pg as rn,cc as rr,nv as rt,_3 as s,d_ as sn,go as sr,G as st,nb as t,sp as tn,mc as tr,K as tt,l4 as u,em as un,ha as ur,t0 as ut,p2 as v,tp as vn,E as vr,i0 as vt,l2 as w,cf as wn,p1 as wt,d2 as x,np as xn,T as xr,e0 as xt,c2 as y,gm as yn,O as yr,_1 as yt,sy as z,u_ as zn,sh as zt};
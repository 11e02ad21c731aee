/**
 */
package org.marey.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.marey.model.Crossing;
import org.marey.model.Junction;
import org.marey.model.MareyPackage;
import org.marey.model.SectionKind;
import org.marey.model.Station;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Station</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.StationImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getKm <em>Km</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getTracks <em>Tracks</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getHeadway <em>Headway</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getLatitude <em>Latitude</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getLongitude <em>Longitude</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getSharedTracks <em>Shared Tracks</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getClearance <em>Clearance</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getSection <em>Section</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#isBlock <em>Block</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getJunction <em>Junction</em>}</li>
 *   <li>{@link org.marey.model.impl.StationImpl#getCrossings <em>Crossings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StationImpl extends MinimalEObjectImpl.Container implements Station {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getKm() <em>Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKm()
	 * @generated
	 * @ordered
	 */
	protected static final Double KM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getKm() <em>Km</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKm()
	 * @generated
	 * @ordered
	 */
	protected Double km = KM_EDEFAULT;

	/**
	 * The default value of the '{@link #getTracks() <em>Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTracks()
	 * @generated
	 * @ordered
	 */
	protected static final int TRACKS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getTracks() <em>Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTracks()
	 * @generated
	 * @ordered
	 */
	protected int tracks = TRACKS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeadway() <em>Headway</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadway()
	 * @generated
	 * @ordered
	 */
	protected static final int HEADWAY_EDEFAULT = 60;

	/**
	 * The cached value of the '{@link #getHeadway() <em>Headway</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadway()
	 * @generated
	 * @ordered
	 */
	protected int headway = HEADWAY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLatitude() <em>Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatitude()
	 * @generated
	 * @ordered
	 */
	protected static final Double LATITUDE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLatitude() <em>Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatitude()
	 * @generated
	 * @ordered
	 */
	protected Double latitude = LATITUDE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLongitude() <em>Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLongitude()
	 * @generated
	 * @ordered
	 */
	protected static final Double LONGITUDE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLongitude() <em>Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLongitude()
	 * @generated
	 * @ordered
	 */
	protected Double longitude = LONGITUDE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSharedTracks() <em>Shared Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSharedTracks()
	 * @generated
	 * @ordered
	 */
	protected static final int SHARED_TRACKS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getSharedTracks() <em>Shared Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSharedTracks()
	 * @generated
	 * @ordered
	 */
	protected int sharedTracks = SHARED_TRACKS_EDEFAULT;

	/**
	 * The default value of the '{@link #getClearance() <em>Clearance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClearance()
	 * @generated
	 * @ordered
	 */
	protected static final Integer CLEARANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getClearance() <em>Clearance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClearance()
	 * @generated
	 * @ordered
	 */
	protected Integer clearance = CLEARANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSection() <em>Section</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSection()
	 * @generated
	 * @ordered
	 */
	protected static final SectionKind SECTION_EDEFAULT = SectionKind.DOUBLE;

	/**
	 * The cached value of the '{@link #getSection() <em>Section</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSection()
	 * @generated
	 * @ordered
	 */
	protected SectionKind section = SECTION_EDEFAULT;

	/**
	 * The default value of the '{@link #isBlock() <em>Block</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBlock()
	 * @generated
	 * @ordered
	 */
	protected static final boolean BLOCK_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isBlock() <em>Block</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isBlock()
	 * @generated
	 * @ordered
	 */
	protected boolean block = BLOCK_EDEFAULT;

	/**
	 * The default value of the '{@link #getJunction() <em>Junction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJunction()
	 * @generated
	 * @ordered
	 */
	protected static final Junction JUNCTION_EDEFAULT = Junction.NO;

	/**
	 * The cached value of the '{@link #getJunction() <em>Junction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJunction()
	 * @generated
	 * @ordered
	 */
	protected Junction junction = JUNCTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCrossings() <em>Crossings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossings()
	 * @generated
	 * @ordered
	 */
	protected EList<Crossing> crossings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.STATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getKm() {
		return km;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKm(Double newKm) {
		Double oldKm = km;
		km = newKm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__KM, oldKm, km));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTracks() {
		return tracks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTracks(int newTracks) {
		int oldTracks = tracks;
		tracks = newTracks;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__TRACKS, oldTracks, tracks));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getHeadway() {
		return headway;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeadway(int newHeadway) {
		int oldHeadway = headway;
		headway = newHeadway;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__HEADWAY, oldHeadway, headway));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLatitude() {
		return latitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLatitude(Double newLatitude) {
		Double oldLatitude = latitude;
		latitude = newLatitude;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__LATITUDE, oldLatitude, latitude));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLongitude() {
		return longitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLongitude(Double newLongitude) {
		Double oldLongitude = longitude;
		longitude = newLongitude;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__LONGITUDE, oldLongitude, longitude));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSharedTracks() {
		return sharedTracks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSharedTracks(int newSharedTracks) {
		int oldSharedTracks = sharedTracks;
		sharedTracks = newSharedTracks;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__SHARED_TRACKS, oldSharedTracks, sharedTracks));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getClearance() {
		return clearance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setClearance(Integer newClearance) {
		Integer oldClearance = clearance;
		clearance = newClearance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__CLEARANCE, oldClearance, clearance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SectionKind getSection() {
		return section;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSection(SectionKind newSection) {
		SectionKind oldSection = section;
		section = newSection == null ? SECTION_EDEFAULT : newSection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__SECTION, oldSection, section));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isBlock() {
		return block;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBlock(boolean newBlock) {
		boolean oldBlock = block;
		block = newBlock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__BLOCK, oldBlock, block));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Junction getJunction() {
		return junction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJunction(Junction newJunction) {
		Junction oldJunction = junction;
		junction = newJunction == null ? JUNCTION_EDEFAULT : newJunction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION__JUNCTION, oldJunction, junction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Crossing> getCrossings() {
		if (crossings == null) {
			crossings = new EObjectContainmentEList<Crossing>(Crossing.class, this, MareyPackage.STATION__CROSSINGS);
		}
		return crossings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MareyPackage.STATION__CROSSINGS:
				return ((InternalEList<?>)getCrossings()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.STATION__NAME:
				return getName();
			case MareyPackage.STATION__KM:
				return getKm();
			case MareyPackage.STATION__TRACKS:
				return getTracks();
			case MareyPackage.STATION__HEADWAY:
				return getHeadway();
			case MareyPackage.STATION__LATITUDE:
				return getLatitude();
			case MareyPackage.STATION__LONGITUDE:
				return getLongitude();
			case MareyPackage.STATION__SHARED_TRACKS:
				return getSharedTracks();
			case MareyPackage.STATION__CLEARANCE:
				return getClearance();
			case MareyPackage.STATION__SECTION:
				return getSection();
			case MareyPackage.STATION__BLOCK:
				return isBlock();
			case MareyPackage.STATION__JUNCTION:
				return getJunction();
			case MareyPackage.STATION__CROSSINGS:
				return getCrossings();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MareyPackage.STATION__NAME:
				setName((String)newValue);
				return;
			case MareyPackage.STATION__KM:
				setKm((Double)newValue);
				return;
			case MareyPackage.STATION__TRACKS:
				setTracks((Integer)newValue);
				return;
			case MareyPackage.STATION__HEADWAY:
				setHeadway((Integer)newValue);
				return;
			case MareyPackage.STATION__LATITUDE:
				setLatitude((Double)newValue);
				return;
			case MareyPackage.STATION__LONGITUDE:
				setLongitude((Double)newValue);
				return;
			case MareyPackage.STATION__SHARED_TRACKS:
				setSharedTracks((Integer)newValue);
				return;
			case MareyPackage.STATION__CLEARANCE:
				setClearance((Integer)newValue);
				return;
			case MareyPackage.STATION__SECTION:
				setSection((SectionKind)newValue);
				return;
			case MareyPackage.STATION__BLOCK:
				setBlock((Boolean)newValue);
				return;
			case MareyPackage.STATION__JUNCTION:
				setJunction((Junction)newValue);
				return;
			case MareyPackage.STATION__CROSSINGS:
				getCrossings().clear();
				getCrossings().addAll((Collection<? extends Crossing>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MareyPackage.STATION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case MareyPackage.STATION__KM:
				setKm(KM_EDEFAULT);
				return;
			case MareyPackage.STATION__TRACKS:
				setTracks(TRACKS_EDEFAULT);
				return;
			case MareyPackage.STATION__HEADWAY:
				setHeadway(HEADWAY_EDEFAULT);
				return;
			case MareyPackage.STATION__LATITUDE:
				setLatitude(LATITUDE_EDEFAULT);
				return;
			case MareyPackage.STATION__LONGITUDE:
				setLongitude(LONGITUDE_EDEFAULT);
				return;
			case MareyPackage.STATION__SHARED_TRACKS:
				setSharedTracks(SHARED_TRACKS_EDEFAULT);
				return;
			case MareyPackage.STATION__CLEARANCE:
				setClearance(CLEARANCE_EDEFAULT);
				return;
			case MareyPackage.STATION__SECTION:
				setSection(SECTION_EDEFAULT);
				return;
			case MareyPackage.STATION__BLOCK:
				setBlock(BLOCK_EDEFAULT);
				return;
			case MareyPackage.STATION__JUNCTION:
				setJunction(JUNCTION_EDEFAULT);
				return;
			case MareyPackage.STATION__CROSSINGS:
				getCrossings().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MareyPackage.STATION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case MareyPackage.STATION__KM:
				return KM_EDEFAULT == null ? km != null : !KM_EDEFAULT.equals(km);
			case MareyPackage.STATION__TRACKS:
				return tracks != TRACKS_EDEFAULT;
			case MareyPackage.STATION__HEADWAY:
				return headway != HEADWAY_EDEFAULT;
			case MareyPackage.STATION__LATITUDE:
				return LATITUDE_EDEFAULT == null ? latitude != null : !LATITUDE_EDEFAULT.equals(latitude);
			case MareyPackage.STATION__LONGITUDE:
				return LONGITUDE_EDEFAULT == null ? longitude != null : !LONGITUDE_EDEFAULT.equals(longitude);
			case MareyPackage.STATION__SHARED_TRACKS:
				return sharedTracks != SHARED_TRACKS_EDEFAULT;
			case MareyPackage.STATION__CLEARANCE:
				return CLEARANCE_EDEFAULT == null ? clearance != null : !CLEARANCE_EDEFAULT.equals(clearance);
			case MareyPackage.STATION__SECTION:
				return section != SECTION_EDEFAULT;
			case MareyPackage.STATION__BLOCK:
				return block != BLOCK_EDEFAULT;
			case MareyPackage.STATION__JUNCTION:
				return junction != JUNCTION_EDEFAULT;
			case MareyPackage.STATION__CROSSINGS:
				return crossings != null && !crossings.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", km: ");
		result.append(km);
		result.append(", tracks: ");
		result.append(tracks);
		result.append(", headway: ");
		result.append(headway);
		result.append(", latitude: ");
		result.append(latitude);
		result.append(", longitude: ");
		result.append(longitude);
		result.append(", sharedTracks: ");
		result.append(sharedTracks);
		result.append(", clearance: ");
		result.append(clearance);
		result.append(", section: ");
		result.append(section);
		result.append(", block: ");
		result.append(block);
		result.append(", junction: ");
		result.append(junction);
		result.append(')');
		return result.toString();
	}

} //StationImpl

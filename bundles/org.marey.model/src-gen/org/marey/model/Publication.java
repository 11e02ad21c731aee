/**
 */
package org.marey.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Publication</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What a GTFS feed needs beyond the timetable.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Publication#getAgency <em>Agency</em>}</li>
 *   <li>{@link org.marey.model.Publication#getAgencyUrl <em>Agency Url</em>}</li>
 *   <li>{@link org.marey.model.Publication#getTimeZone <em>Time Zone</em>}</li>
 *   <li>{@link org.marey.model.Publication#getFirstDate <em>First Date</em>}</li>
 *   <li>{@link org.marey.model.Publication#getLastDate <em>Last Date</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getPublication()
 * @model
 * @generated
 */
public interface Publication extends EObject {
	/**
	 * Returns the value of the '<em><b>Agency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Agency</em>' attribute.
	 * @see #setAgency(String)
	 * @see org.marey.model.MareyPackage#getPublication_Agency()
	 * @model
	 * @generated
	 */
	String getAgency();

	/**
	 * Sets the value of the '{@link org.marey.model.Publication#getAgency <em>Agency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Agency</em>' attribute.
	 * @see #getAgency()
	 * @generated
	 */
	void setAgency(String value);

	/**
	 * Returns the value of the '<em><b>Agency Url</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Agency Url</em>' attribute.
	 * @see #setAgencyUrl(String)
	 * @see org.marey.model.MareyPackage#getPublication_AgencyUrl()
	 * @model
	 * @generated
	 */
	String getAgencyUrl();

	/**
	 * Sets the value of the '{@link org.marey.model.Publication#getAgencyUrl <em>Agency Url</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Agency Url</em>' attribute.
	 * @see #getAgencyUrl()
	 * @generated
	 */
	void setAgencyUrl(String value);

	/**
	 * Returns the value of the '<em><b>Time Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An IANA name, such as Europe/Paris.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time Zone</em>' attribute.
	 * @see #setTimeZone(String)
	 * @see org.marey.model.MareyPackage#getPublication_TimeZone()
	 * @model
	 * @generated
	 */
	String getTimeZone();

	/**
	 * Sets the value of the '{@link org.marey.model.Publication#getTimeZone <em>Time Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Zone</em>' attribute.
	 * @see #getTimeZone()
	 * @generated
	 */
	void setTimeZone(String value);

	/**
	 * Returns the value of the '<em><b>First Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * YYYY-MM-DD.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>First Date</em>' attribute.
	 * @see #setFirstDate(String)
	 * @see org.marey.model.MareyPackage#getPublication_FirstDate()
	 * @model
	 * @generated
	 */
	String getFirstDate();

	/**
	 * Sets the value of the '{@link org.marey.model.Publication#getFirstDate <em>First Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First Date</em>' attribute.
	 * @see #getFirstDate()
	 * @generated
	 */
	void setFirstDate(String value);

	/**
	 * Returns the value of the '<em><b>Last Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * YYYY-MM-DD.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Last Date</em>' attribute.
	 * @see #setLastDate(String)
	 * @see org.marey.model.MareyPackage#getPublication_LastDate()
	 * @model
	 * @generated
	 */
	String getLastDate();

	/**
	 * Sets the value of the '{@link org.marey.model.Publication#getLastDate <em>Last Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Last Date</em>' attribute.
	 * @see #getLastDate()
	 * @generated
	 */
	void setLastDate(String value);

} // Publication
